(** The checker for linear metrics, its soundness, and the tactic that an exported
    file calls. It covers the metrics that have the value 1 at a node at 2. *)

From Coq Require Import Reals Lra Psatz List Bool QArith Qreals.
From Hdcert Require Import Claim Exact Checker Savings Parts Margins Nodes Linear PartChecker.
Open Scope R_scope.

Definition ends_at_1 (parts : list part) : bool :=
  match parts with p :: _ => Qeq_bool (top p) 1 | nil => false end.

Definition check_parts (rho rate : Q) (parts : list part) : verdict :=
  if negb (ends_at_1 parts) then Linear_metric_is_below_1_at_2
  else if negb (Qlt_bool (4 * rho + rate) 1 && Qle_bool (rho * mass parts) (1 - 4 * rho - rate))
  then Inequality_not_proved_at (5, 1)%Z
  else check_margins Metric rho rate parts.

Lemma check_parts_sound rho rate d parts :
  0 < Q2R rho < 1 / 4 -> 0 < Q2R rate -> (forall s l, 0 <= s <= l -> 0 <= d s /\ d s <= d l <= 1) ->
  covers d parts 2 -> check_parts rho rate parts = Proved -> contracts (Q2R rho) (Q2R rate) d.
Proof.
  intros Hrho Hrate Hrises Hparts. unfold check_parts, Qlt_bool.
  destruct ends_at_1 eqn:Hend; [|discriminate].
  compare_rationals; try discriminate. intros Hmargins.
  assert (Htwo : d 2 = 1).
  { destruct parts as [|p below]; [discriminate|]. destruct Hparts as [-> [Hp _]].
    rewrite (proj2 (follows_ends _ _ Hp)), <- (Q2R_integer 1). now apply Qeq_eqR, Qeq_bool_eq. }
  apply margins_give_contraction with parts; trivial.
  - split; [|split].
    + intros s l. generalize (Hrises s l). lra.
    + intros l. generalize (Hrises l l). lra.
    + intros l. generalize (Hrises 2 l). lra.
  - apply check_margins_sound with d; trivial. apply supply_positive; lra.
Qed.

(** The margins are of second order, so halving every part cuts their error about
    fourfold. After a failure that is tried, for as long as the parts are few. *)
Fixpoint check_refined (halvings : nat) (rho rate : Q) (parts : list part) : verdict :=
  match check_parts rho rate parts, halvings with
  | Inequality_not_proved_between _ _ as failure, S halvings =>
      if (length parts <=? 64)%nat then check_refined halvings rho rate (halve parts) else failure
  | answer, _ => answer
  end.

Lemma check_refined_sound d rho rate halvings :
  forall parts, covers d parts 2 -> check_refined halvings rho rate parts = Proved ->
  exists finer, covers d finer 2 /\ check_parts rho rate finer = Proved.
Proof.
  induction halvings as [|halvings IH]; intros parts Hparts; cbn [check_refined];
    destruct check_parts eqn:Hanswer; try discriminate; eauto.
  destruct Nat.leb; [|discriminate]. now apply IH, halves_cover.
Qed.

Definition check_linear (rho rate : Z * Z) (nodes : list node) : verdict :=
  if negb (in_range rho rate) then Density_or_rate_out_of_range
  else with_parts nodes (check_refined 7 (rational rho) (rational rate)).

Theorem check_linear_sound rho rate nodes :
  check_linear rho rate nodes = Proved -> contracts (ratio rho) (ratio rate) (linear_metric nodes).
Proof.
  unfold check_linear. destruct in_range eqn:Hrange; [|discriminate].
  apply in_range_sound in Hrange as [<- [<- [Hrho Hrate]]].
  intros [Hrises [parts [Hparts Hproved]]]%with_parts_sound.
  destruct (check_refined_sound _ _ _ _ _ Hparts Hproved) as [finer [Hfiner Hchecked]].
  exact (check_parts_sound _ _ _ _ Hrho Hrate Hrises Hfiner Hchecked).
Qed.

Ltac certify_linear :=
  lazymatch goal with
  | |- contracts (IZR ?a / IZR ?b) (IZR ?c / IZR ?d) (linear_metric ?nodes) =>
      refine (check_linear_sound (a, b) (c, d) nodes _); run_checker
  | |- _ => fail "the goal is not: contracts (p / q) (p' / q') (linear_metric nodes)"
  end.
