(** The claim's inequality for an arbitrary function d, in the form that the
    proofs use: K d(l) >= A(l) - savings, with all three in units of area. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Calculus Area.
Open Scope R_scope.

(** K, which is 4 PI k in the notation of docs/proof.md. *)
Definition supply (rho rate : R) : R := (1 - 4 * rho - rate) * PI / rho.

(** S is what d saves against the value v, on the crescent within x of its centre. *)
Definition saves (d : R -> R) (l v x S : R) : Prop :=
  is_RInt (fun s => arc l s * (v - d s)) 0 x S.

Definition holds_at (K : R) (d : R -> R) (l : R) : Prop :=
  exists S, saves d l (d l) (Rmin l 2) S /\ crescent_area l - S <= K * d l.

Lemma saves_nothing d l v : saves d l v 0 0.
Proof. apply is_RInt_vanishing; intros; lra. Qed.

Lemma saves_unique d l v x S S' : saves d l v x S -> saves d l v x S' -> S = S'.
Proof. intros H H'. now rewrite <- (is_RInt_unique _ _ _ _ H), <- (is_RInt_unique _ _ _ _ H'). Qed.

Lemma saves_against d l v w x S :
  0 < l -> 0 <= x <= 2 -> saves d l v x S -> saves d l w x ((w - v) * area l x + S).
Proof.
  intros Hl Hx HS. eapply is_RInt_congr; [|apply Hx| |reflexivity].
  - apply is_RInt_combine; [now apply is_RInt_arc|exact HS].
  - intros. simpl. ring.
Qed.

Lemma saves_as_claimed d l S :
  0 < l ->
  saves d l (d l) (Rmin l 2) S <->
  is_RInt (fun s => 2 * (PI - theta s l) * (d l - d s) * s) 0 (Rmin l 2) S.
Proof.
  intros Hl. assert (Hend : 0 <= Rmin l 2) by (apply Rmin_glb; lra).
  split; intros H; apply (is_RInt_congr _ _ _ _ _ _ H Hend); trivial;
    intros; rewrite arc_theta by lra; ring.
Qed.

Lemma supply_positive rho rate : 0 < rho -> 4 * rho + rate < 1 -> 0 < supply rho rate.
Proof. intros. pose proof PI_RGT_0. apply Rdiv_lt_0_compat; nra. Qed.

Lemma supply_antitone rho rate rho' rate' :
  0 < rho <= rho' -> rate <= rate' -> 4 * rho + rate < 1 -> supply rho' rate' <= supply rho rate.
Proof.
  intros Hrho Hrate Hsum. pose proof (supply_positive rho rate (proj1 Hrho) Hsum).
  assert (supply rho rate * rho = (1 - 4 * rho - rate) * PI) by (unfold supply; field; lra).
  pose proof PI_RGT_0. apply Rle_div_l; nra.
Qed.

Lemma inequality_as_claimed rho rate value demand :
  0 < rho ->
  demand <= supply rho rate * value <-> (1 - 4 * rho - rate) * value >= rho / PI * demand.
Proof.
  intros Hrho. pose proof PI_RGT_0. assert (0 < rho / PI) by now apply Rdiv_lt_0_compat.
  replace (1 - 4 * rho - rate) with (rho / PI * supply rho rate) by (unfold supply; field; lra).
  split; nra.
Qed.

Theorem holds_everywhere rho rate d :
  0 < rho < 1 / 4 -> 0 < rate -> is_metric d ->
  (forall l, 0 < l -> holds_at (supply rho rate) d l) -> contracts rho rate d.
Proof.
  intros Hrho Hrate Hmetric Hholds. do 3 (split; [assumption|]).
  intros l Hl. destruct (Hholds l Hl) as [S [HS Hrow]]. exists S.
  split; [exact (proj1 (saves_as_claimed d l S Hl) HS)|now apply inequality_as_claimed].
Qed.

(** A metric that contracts satisfies the inequality of every lower density and rate. *)
Theorem contracts_holds_at rho rate rho' rate' d l :
  0 < rho <= rho' -> rate <= rate' -> 4 * rho + rate < 1 -> contracts rho' rate' d -> 0 < l ->
  holds_at (supply rho rate) d l.
Proof.
  intros Hrho Hrate Hsum [_ [_ [[_ [Hrange _]] Hrows]]] Hl.
  destruct (Hrows l Hl) as [S [HS Hrow]]. exists S.
  split; [exact (proj2 (saves_as_claimed d l S Hl) HS)|].
  apply inequality_as_claimed in Hrow; [|lra].
  pose proof (supply_antitone rho rate rho' rate' Hrho Hrate Hsum).
  specialize (Hrange l Hl). nra.
Qed.
