(** A weighted sum of the inequalities at the cells' right ends refutes every
    step metric on the grid (Lemma 2 of docs/proof.md).

    A row is held as a [jump]: its place is the cell's right end and its height
    is the multiplier. *)

From Coq Require Import Reals Lra Psatz List QArith Qreals.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Calculus Area Rows Savings.
Open Scope R_scope.

Definition demand (rows : list jump) : R := total (fun l => area l 2) rows.

(** What a unit rise of d just after x gives to the rows that follow. *)
Definition column (K x : R) (rows : list jump) : R := total (fun l => K + area l (Rmin x 2)) rows.

Fixpoint greatest_column (K x : R) (rows : list jump) : R :=
  match rows with
  | nil => 0
  | r :: rest => Rmax (column K x rows) (greatest_column K (Q2R (place r)) rest)
  end.

(** The rows follow x in order, and d is constant between them. *)
Fixpoint steps_along (d : R -> R) (x : R) (rows : list jump) : Prop :=
  match rows with
  | nil => True
  | r :: rest =>
      x < Q2R (place r) /\ (forall l, x < l <= Q2R (place r) -> d l = d (Q2R (place r))) /\
      steps_along d (Q2R (place r)) rest
  end.

Lemma greatest_column_nonnegative K x rows : 0 <= greatest_column K x rows.
Proof.
  revert x. induction rows; intros x; simpl; [lra|]. eapply Rle_trans; [|apply Rmax_r]. auto.
Qed.

Lemma total_combine c f g rows :
  total (fun l => c * f l + g l) rows = c * total f rows + total g rows.
Proof. induction rows; simpl; [|rewrite IHrows]; ring. Qed.

Lemma saves_across_cell d l v w x y S :
  0 < l -> 0 <= x <= y -> (forall s, x < s <= y -> d s = w) -> saves d l v (Rmin x 2) S ->
  saves d l w (Rmin y 2) ((w - v) * area l (Rmin x 2) + S).
Proof.
  intros Hl Hxy Hconstant HS.
  eapply (is_RInt_join _ 0 (Rmin x 2) _ _ 0); [| |symmetry; apply Rplus_0_r].
  - apply saves_against; trivial. unfold Rmin. destruct Rle_dec; lra.
  - apply is_RInt_vanishing; [now apply Rle_min_compat_r|].
    intros s Hs. rewrite Hconstant; [ring|]. unfold Rmin in Hs. repeat destruct Rle_dec; lra.
Qed.

Section Metric.

Variables (K : R) (d : R -> R).
Hypothesis Hmetric : is_metric d.
Hypothesis Hholds : forall l, 0 < l -> holds_at K d l.

(** Up to x the metric has risen to v and saved S(l). It can rise by 1 - v more. *)
Lemma weighted_rows rows :
  List.Forall rises rows ->
  forall x v S,
  0 <= x -> steps_along d x rows -> v <= 1 -> (forall l, x < l -> v <= d l) ->
  (forall l, 0 < l -> saves d l v (Rmin x 2) (S l)) ->
  demand rows <= total (fun l => K * v + S l) rows + greatest_column K x rows * (1 - v).
Proof.
  destruct Hmetric as [Hmonotone [Hrange _]].
  induction 1 as [|r rest [[Hy _] Hweight] _ IH]; intros x v S Hx Hsteps Hv Hleast HS.
  { unfold demand. simpl. lra. }
  destruct Hsteps as [Hxy [Hconstant Hsteps]]. cbn [greatest_column].
  set (y := Q2R (place r)) in *. specialize (Hrange y Hy). specialize (Hleast y Hxy).
  pose (S' l := (d y - v) * area l (Rmin x 2) + S l).
  assert (HS' : forall l, 0 < l -> saves d l (d y) (Rmin y 2) (S' l)).
  { intros l Hl. apply saves_across_cell; auto. lra. }
  assert (Hrow : area y 2 <= K * d y + S' y).
  { destruct (Hholds y Hy) as [T [HT Hrow]]. rewrite crescent_area_eq in Hrow by exact Hy.
    rewrite (saves_unique _ _ _ _ _ _ (HS' y Hy) HT). lra. }
  assert (Hall : demand (r :: rest) <= total (fun l => K * d y + S' l) (r :: rest) +
                                       greatest_column K y rest * (1 - d y)).
  { enough (demand rest <=
            total (fun l => K * d y + S' l) rest + greatest_column K y rest * (1 - d y))
      by (unfold demand in *; cbn [total]; fold y; nra).
    apply IH; auto; try lra. intros. apply Hmonotone. lra. }
  rewrite (total_ext _ (fun l => (d y - v) * (K + area l (Rmin x 2)) + (K * v + S l))),
    total_combine in Hall by (intros; unfold S'; ring).
  fold (column K x (r :: rest)) in Hall. unfold Rmax. destruct Rle_dec; nra.
Qed.

Theorem some_column_meets_demand rows :
  List.Forall rises rows -> steps_along d 0 rows -> demand rows <= greatest_column K 0 rows.
Proof.
  intros Hrises Hsteps. eapply Rle_trans.
  - apply (weighted_rows rows Hrises 0 0 (fun _ => 0)); auto; try lra.
    + intros l Hl. now apply Hmetric.
    + intros l _. rewrite Rmin_left by lra. apply saves_nothing.
  - rewrite (total_ext _ (fun _ => 0)), total_zero; intros; lra.
Qed.

End Metric.
