(** A metric that is 1 from l = 2 on contracts if it has its margins on [0, 2]
    and satisfies the closing row, (2) in docs/proof.md. *)

From Coq Require Import Reals Lra Psatz QArith Qreals.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Calculus Area Savings Growth Parts Margins.
Open Scope R_scope.

Lemma closing_row_holds K d parts l :
  is_metric d -> covers d parts 2 -> d 2 = 1 -> PI * Q2R (mass parts) <= K -> 2 <= l ->
  holds_at K d l.
Proof.
  intros [Hmonotone [Hrange _]] Hparts Htwo Hclosing Hl.
  assert (Hone : d l = 1) by (generalize (Hmonotone 2 l) (Hrange l); lra).
  destruct (savings_of_parts d l parts ltac:(lra) 2 Hparts) as [S [HS _]]; [lra|].
  exists S. rewrite Rmin_right, crescent_area_eq, Hone by lra. rewrite Htwo in HS.
  split; [exact HS|]. enough (-1 * S + area l 2 <= PI * Q2R (mass parts)) by lra.
  eapply (is_RInt_le _ _ 0 2); [lra| |exact (is_RInt_mass d parts 2 Hparts)|].
  - apply is_RInt_combine; [exact HS|apply (is_RInt_arc 2 l); lra].
  - intros s Hs. simpl. generalize (arc_bounds l s ltac:(lra)) (Hrange s ltac:(lra)). nra.
Qed.

Theorem margins_give_contraction rho rate d parts :
  0 < rho < 1 / 4 -> 0 < rate -> is_metric d -> covers d parts 2 -> d 2 = 1 ->
  each_part (has_margins Metric (supply rho rate)) parts ->
  rho * Q2R (mass parts) <= 1 - 4 * rho - rate -> contracts rho rate d.
Proof.
  intros Hrho Hrate Hmetric Hparts Htwo Hmargins Hmass. apply holds_everywhere; trivial.
  intros l Hl. destruct (Rle_dec l 2); [now apply (margins_suffice Metric _ _ parts)|].
  apply closing_row_holds with parts; trivial; [|lra].
  pose proof PI_RGT_0. apply -> Rle_div_r; nra.
Qed.
