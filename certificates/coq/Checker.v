(** The checker for step metrics, its soundness, and the tactic that an exported
    file calls. The checkers for the coupling's other claims share its verdicts. *)

From Coq Require Import Reals Lra List Bool QArith Qreals.
From Hdcert Require Import Claim Rows Exact Intervals Enclosure.
Open Scope R_scope.

Module Double := RowEnclosure DoubleInterval.
Module Big := RowEnclosure BigInterval.

(** Only a row that doubles do not prove pays for more bits. The virtual machine
    evaluates both operands of [||], hence the chain of [if]. *)
Definition check_row (rho rate : Q) (jumps : list jump) (l : Q) : bool :=
  if Qle_bool 4 l then far_row rho rate jumps l
  else if Double.check_row bits53 rho rate jumps l then true
  else if Big.check_row bits100 rho rate jumps l then true
  else Big.check_row bits300 rho rate jumps l.

Lemma check_row_sound rho rate jumps l :
  Forall rises jumps -> 0 < Q2R l -> check_row rho rate jumps l = true ->
  row (Q2R rho) (Q2R rate) jumps (Q2R l).
Proof.
  intros Hrises Hl. unfold check_row. compare_rationals; [now apply far_row_sound|].
  destruct Double.check_row eqn:Hdouble.
  { intros _. revert Hdouble. now apply Double.check_row_sound. }
  destruct (Big.check_row bits100) eqn:Hbig.
  { intros _. revert Hbig. now apply Big.check_row_sound. }
  now apply Big.check_row_sound.
Qed.

(** A checker's answer. A length is given as (numerator, denominator). *)
Inductive verdict :=
  | Proved
  | Density_or_rate_out_of_range
  | Cells_do_not_rise_from_0_to_4
  | Values_do_not_rise_within_0_and_1
  | Inequality_not_proved_at (l : Z * Z)
  (* linear metrics and ceilings *)
  | Nodes_do_not_rise_from_0
  | No_node_at_2
  | Linear_metric_is_below_1_at_2
  | Inequality_not_proved_between (a b : Z * Z)
  | Minorant_is_too_small
  (* grid limits *)
  | Not_one_multiplier_for_each_cell
  | Negative_multiplier
  | Column_not_proved_at (l : Z * Z).

Definition as_pair (q : Q) : Z * Z := (Qnum q, Zpos (Qden q)).

Definition in_range (rho rate : Z * Z) : bool :=
  well_formed rho && well_formed rate &&
  (Qlt_bool 0 (rational rho) && Qlt_bool (4 * rational rho) 1 && Qlt_bool 0 (rational rate)).

Lemma in_range_sound rho rate :
  in_range rho rate = true ->
  Q2R (rational rho) = ratio rho /\ Q2R (rational rate) = ratio rate /\
  0 < Q2R (rational rho) < 1 / 4 /\ 0 < Q2R (rational rate).
Proof.
  intros [[Hrho%Q2R_rational Hrate%Q2R_rational]%andb_prop Hrange]%andb_prop.
  revert Hrange. unfold Qlt_bool. compare_rationals; try discriminate. lra.
Qed.

(** A refutation may have the rate 0, and needs k > 0. *)
Definition refutable (rho rate : Z * Z) : bool :=
  well_formed rho && well_formed rate &&
  (Qlt_bool 0 (rational rho) && Qle_bool 0 (rational rate) &&
   Qlt_bool (4 * rational rho + rational rate) 1).

Lemma refutable_sound rho rate :
  refutable rho rate = true ->
  Q2R (rational rho) = ratio rho /\ Q2R (rational rate) = ratio rate /\
  0 < Q2R (rational rho) /\ 4 * Q2R (rational rho) + Q2R (rational rate) < 1.
Proof.
  intros [[Hrho%Q2R_rational Hrate%Q2R_rational]%andb_prop Hrange]%andb_prop.
  revert Hrange. unfold Qlt_bool. compare_rationals; try discriminate. lra.
Qed.

Definition check (rho rate : Z * Z) (cells : list cell) : verdict :=
  let jumps := jumps_of cells in
  if negb (in_range rho rate) then Density_or_rate_out_of_range
  else if negb (is_grid 0 cells) then Cells_do_not_rise_from_0_to_4
  else if negb (admissibleb jumps) then Values_do_not_rise_within_0_and_1
  else
    let fails l := negb (check_row (rational rho) (rational rate) jumps l) in
    match find fails (5%Q :: map place jumps) with
    | Some l => Inequality_not_proved_at (as_pair l)
    | None => Proved
    end.

Theorem check_sound rho rate cells :
  check rho rate cells = Proved -> contracts (ratio rho) (ratio rate) (step_metric cells).
Proof.
  unfold check. cbv zeta.
  destruct in_range eqn:Hrange; [|discriminate].
  destruct is_grid eqn:Hgrid; [|discriminate].
  destruct admissibleb eqn:Hadm; [|discriminate].
  destruct find eqn:Hfind; [discriminate|]. intros _.
  apply admissibleb_sound in Hadm.
  apply in_range_sound in Hrange as [<- [<- Hbounds]].
  assert (Hrows : forall l, In l (5%Q :: map place (jumps_of cells)) -> 0 < Q2R l ->
            row (Q2R (rational rho)) (Q2R (rational rate)) (jumps_of cells) (Q2R l)).
  { intros l Hl Hpositive. apply check_row_sound; [apply Hadm|exact Hpositive|].
    apply negb_false_iff, (find_none _ _ Hfind l Hl). }
  apply rows_suffice with (jumps_of cells); try tauto.
  - intros l. now apply step_metric_level with 0%Q.
  - intros j Hj. apply Hrows; [right; now apply in_map|].
    apply (proj1 (Forall_forall _ _) (proj1 Hadm) j Hj).
  - rewrite <- (Q2R_integer 5). apply Hrows; [now left|rewrite Q2R_integer; lra].
Qed.

(** Proves that a checker answers [Proved]. It leaves the computation to the
    kernel, so that it runs once. After a failure it runs again to find the reason. *)
Ltac run_checker :=
  lazymatch goal with
  | |- ?answer = ?proved =>
      tryif abstract (vm_cast_no_check (eq_refl proved)) then idtac
      else let reason := eval vm_compute in answer in fail 0 reason
  end.

Ltac certify :=
  lazymatch goal with
  | |- contracts (IZR ?a / IZR ?b) (IZR ?c / IZR ?d) (step_metric ?cells) =>
      refine (check_sound (a, b) (c, d) cells _); run_checker
  | |- _ => fail "the goal is not: contracts (p / q) (p' / q') (step_metric cells)"
  end.
