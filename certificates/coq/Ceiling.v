(** A minorant lies under every metric that contracts. If its integral over the
    danger zone is too large, there is no such metric (Lemma 7 of docs/proof.md). *)

From Coq Require Import Reals Lra Psatz QArith Qreals.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Calculus Area Savings Convexity Growth Parts Margins.
Open Scope R_scope.

Section Comparison.

Variables (K : R) (d e : R -> R).
Hypothesis HK : 0 < K.
Hypothesis Hd : forall l, 0 < l -> holds_at K d l.
Hypothesis He : forall l, 0 < l <= 2 -> reversed_at K e l.
Hypothesis Hbounded : forall l, 0 < l <= 2 -> e l - d l <= 1.

(** Any bound on the excess of e over d improves by a fixed factor. *)
Lemma excess_shrinks m :
  0 <= m -> (forall s, 0 < s <= 2 -> e s - d s <= m) ->
  forall l, 0 < l <= 2 -> e l - d l <= 8 * PI / (K + 8 * PI) * m.
Proof.
  intros Hm Hexcess l Hl. pose proof PI_RGT_0.
  destruct (Hd l (proj1 Hl)) as [S [HS Hdl]]. destruct (He l Hl) as [T [HT Hel]].
  rewrite Rmin_left in HS, HT by lra. pose (room := m - (e l - d l)).
  assert (Hsavings : S <= room * area l l + T).
  { eapply (is_RInt_le _ _ 0 l); [lra|exact HS| |].
    - apply is_RInt_combine; [apply (is_RInt_arc l l); lra|exact HT].
    - intros s Hs. simpl. generalize (arc_bounds l s ltac:(lra)) (Hexcess s ltac:(lra)).
      unfold room. nra. }
  assert (Harea : area l l <= 8 * PI).
  { generalize (inner_increment l 0 l ltac:(lra) ltac:(lra) ltac:(lra)).
    rewrite inner_0, inner_area by lra. nra. }
  replace (8 * PI / (K + 8 * PI) * m) with (8 * PI * m / (K + 8 * PI)) by (field; lra).
  apply -> Rle_div_r; [|lra]. specialize (Hexcess l Hl). unfold room in *. nra.
Qed.

Lemma minorant_is_below l : 0 < l <= 2 -> e l <= d l.
Proof.
  intros Hl. pose proof PI_RGT_0. pose (q := 8 * PI / (K + 8 * PI)).
  assert (Hq : 0 < q < 1) by (split; [apply Rdiv_lt_0_compat|apply <- Rlt_div_l]; lra).
  assert (Hpowers : forall n s, 0 < s <= 2 -> e s - d s <= q ^ n).
  { induction n; [exact Hbounded|]. apply excess_shrinks; [apply pow_le; lra|assumption]. }
  apply Rnot_lt_le. intros Hover.
  destruct (pow_lt_1_zero q) with (y := e l - d l) as [n Hn]; [rewrite Rabs_pos_eq; lra|lra|].
  generalize (Hn n (le_n n)) (Hpowers n l Hl) (Rle_abs (q ^ n)). lra.
Qed.

(** This is the inequality for d at l = 5. *)
Lemma minorant_is_small (V : R) :
  d 5 = 1 -> is_RInt (fun s => 2 * PI * s * e s) 0 2 V -> V <= K.
Proof.
  intros Hone HV. pose proof PI_RGT_0. destruct (Hd 5) as [S [HS Hrow]]; [lra|].
  rewrite Rmin_right in HS by lra. rewrite Hone, crescent_area_eq in * by lra.
  enough (V <= -1 * S + area 5 2) by lra.
  eapply (is_RInt_le _ _ 0 2); [lra|exact HV| |].
  - apply is_RInt_combine; [exact HS|apply (is_RInt_arc 2 5); lra].
  - intros s Hs. simpl. unfold arc. rewrite acos_theta_outside by lra.
    assert (0 < PI * s) by nra. generalize (minorant_is_below s ltac:(lra)). nra.
Qed.

End Comparison.

Theorem minorant_gives_ceiling rho e parts :
  0 < rho < 1 / 4 -> covers e parts 2 -> (forall l, 0 < l -> e l <= 1) ->
  each_part (has_margins Minorant (supply rho 0)) parts -> 1 - 4 * rho < rho * Q2R (mass parts) ->
  ceiling rho.
Proof.
  intros Hrho Hparts He Hmargins Hmass rho' rate d Hrho' Hcontracts.
  pose proof Hcontracts as [_ [Hrate [[_ [Hrange Hone]] _]]].
  assert (Hsmall : PI * Q2R (mass parts) <= supply rho 0).
  { apply (minorant_is_small _ d e).
    - apply supply_positive; lra.
    - intros l. apply (contracts_holds_at _ _ rho' rate); trivial; lra.
    - intros l. exact (margins_suffice Minorant _ _ _ l Hparts Hmargins).
    - intros l [Hl _]. generalize (He l Hl) (Hrange l Hl). lra.
    - apply Hone. lra.
    - now apply is_RInt_mass. }
  apply <- Rle_div_r in Hsmall; [|lra]. pose proof PI_RGT_0. nra.
Qed.
