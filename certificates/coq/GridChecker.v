(** The checker for grid limits, its soundness, and the tactic that an exported
    file calls. *)

From Coq Require Import Reals Lra List Bool QArith Qreals.
From Interval Require Import Xreal Interval.
From Hdcert Require Import Claim Area Rows Exact Intervals Enclosure Checker Savings GridLimit.
Open Scope R_scope.
Local Open Scope lazy_bool_scope.

(** Most multipliers beyond 2 are 0, and their rows then cost no areas. *)
Definition weighted (rows : list jump) : list jump :=
  filter (fun r => negb (Qeq_bool (height r) 0)) rows.

Lemma total_weighted f rows : total f (weighted rows) = total f rows.
Proof.
  induction rows as [|r rest IH]; simpl; [reflexivity|].
  destruct Qeq_bool eqn:Hzero; simpl; rewrite IH; [|reflexivity].
  apply Qeq_bool_eq, Qeq_eqR in Hzero. rewrite Hzero, Q2R_integer. ring.
Qed.

Module ColumnEnclosure (I : IntervalOps).

Module Import E := RowEnclosure I.
Import E.A.

Section Precision.

Context (bits : Precision).

Lemma Itotal_weighted f fi rows :
  Forall rises rows -> (forall l, 0 < Q2R l -> f (Q2R l) ∈ fi l) ->
  total f rows ∈ Itotal bits fi (weighted rows).
Proof.
  intros Hrises Hf. rewrite <- total_weighted. apply Itotal_correct; [|exact Hf].
  exact (incl_Forall (incl_filter _ rows) Hrises).
Qed.

(** Given the rows, this is a test of columns that encloses the demand once. *)
Definition column_test (rho rate : Q) (rows : list jump) : Q -> list jump -> bool :=
  let K := (([1] - [4] * Irational rho - Irational rate) * I.pi prec / Irational rho)%I in
  let demand := Itotal bits (fun l => Iarea bits l 2) (weighted rows) in
  fun x later =>
    is_positive (demand - Itotal bits (fun l => K + Iarea bits l (Qmin2 x)) (weighted later))%I.

Lemma column_test_sound rho rate rows x later :
  Forall rises rows -> Forall rises later -> 0 <= Q2R x ->
  column_test rho rate rows x later = true ->
  column (supply (Q2R rho) (Q2R rate)) (Q2R x) later < demand rows.
Proof.
  intros Hrows Hlater Hx Hpositive. apply Rminus_gt, (is_positive_sound _ _ Hpositive).
  unfold demand, column, supply. enclose; apply Itotal_weighted; trivial; intros l Hl.
  - rewrite <- (Q2R_integer 2). apply Iarea_correct; rewrite ?Q2R_integer; lra.
  - enclose. rewrite <- Q2R_min2. apply Iarea_correct; trivial.
    rewrite Q2R_min2. unfold Rmin. destruct Rle_dec; lra.
Qed.

End Precision.

End ColumnEnclosure.

Module Double := ColumnEnclosure DoubleInterval.
Module Big := ColumnEnclosure BigInterval.

(** Only a column that doubles do not prove pays for more bits. *)
Definition column_test (rho rate : Q) (rows : list jump) : Q -> list jump -> bool :=
  let in_doubles := Double.column_test bits53 rho rate rows in
  fun x later =>
    in_doubles x later ||| Big.column_test bits100 rho rate rows x later |||
    Big.column_test bits300 rho rate rows x later.

Lemma column_test_sound rho rate rows x later :
  Forall rises rows -> Forall rises later -> 0 <= Q2R x ->
  column_test rho rate rows x later = true ->
  column (supply (Q2R rho) (Q2R rate)) (Q2R x) later < demand rows.
Proof.
  intros Hrows Hlater Hx. unfold column_test. cbv beta zeta.
  intros [[H|H]%orb_prop|H]%orb_prop; revert H;
    [now apply Double.column_test_sound|now apply Big.column_test_sound..].
Qed.

(** The left end of the first column that fails. The last column is empty: it
    shows that the demand is positive. *)
Fixpoint failing_column (test : Q -> list jump -> bool) (x : Q) (rows : list jump) : option Q :=
  if test x rows then
    match rows with nil => None | r :: rest => failing_column test (place r) rest end
  else Some x.

Lemma no_failing_column rho rate rows later :
  Forall rises rows -> Forall rises later ->
  forall x, 0 <= Q2R x -> failing_column (column_test rho rate rows) x later = None ->
  greatest_column (supply (Q2R rho) (Q2R rate)) (Q2R x) later < demand rows.
Proof.
  intros Hrows. induction 1 as [|r rest Hr Hrest IH]; intros x Hx; cbn [failing_column];
    (destruct (column_test rho rate rows x) eqn:Htest; [|discriminate]);
    apply column_test_sound in Htest; auto.
  intros Hnone. apply Rmax_lub_lt; [exact Htest|]. apply IH; [apply Rlt_le, Hr|exact Hnone].
Qed.

Definition row_of (c : cell) : jump := {| place := rational (fst c); height := rational (snd c) |}.

Lemma steps_along_grid d grid :
  forall multipliers x,
  is_grid x (combine grid multipliers) = true -> constant_on_cells (Q2R x) grid d ->
  steps_along d (Q2R x) (map row_of (combine grid multipliers)).
Proof.
  induction grid as [|y rest IH]; intros [|m multipliers] x Hgrid Hconstant; try exact I.
  apply is_grid_cons in Hgrid as [Hy [_ [Hxy Hgrid]]]. destruct Hconstant as [Hcell Hconstant].
  rewrite <- Hy in *. simpl. auto.
Qed.

Definition check_grid_limit (rho rate : Z * Z) (grid multipliers : list (Z * Z)) : verdict :=
  let cells := combine grid multipliers in
  let rows := map row_of cells in
  if negb (refutable rho rate) then Density_or_rate_out_of_range
  else if negb (length grid =? length multipliers)%nat then Not_one_multiplier_for_each_cell
  else if negb (is_grid 0 cells) then Cells_do_not_rise_from_0_to_4
  else if negb (forallb risesb rows) then Negative_multiplier
  else match failing_column (column_test (rational rho) (rational rate) rows) 0 rows with
       | Some x => Column_not_proved_at (as_pair x)
       | None => Proved
       end.

Theorem check_grid_limit_sound rho rate grid multipliers :
  check_grid_limit rho rate grid multipliers = Proved -> grid_limit (ratio rho) (ratio rate) grid.
Proof.
  unfold check_grid_limit. cbv zeta. set (rows := map row_of _).
  destruct refutable eqn:Hrange; [|discriminate].
  destruct Nat.eqb; [|discriminate].
  destruct is_grid eqn:Hgrid; [|discriminate].
  destruct forallb eqn:Hrises; [|discriminate].
  destruct failing_column eqn:Hcolumns; [discriminate|]. intros _.
  apply refutable_sound in Hrange as [<- [<- [Hrho Hsum]]]. apply all_rise in Hrises.
  apply no_failing_column in Hcolumns; rewrite ?Q2R_integer in *; trivial; [|lra].
  intros rho' rate' d Hrho' Hrate' Hconstant Hcontracts.
  apply (Rlt_not_le _ _ Hcolumns), (some_column_meets_demand _ d); trivial.
  - apply Hcontracts.
  - intros l. now apply (contracts_holds_at _ _ rho' rate').
  - rewrite <- (Q2R_integer 0) in Hconstant |- *. now apply steps_along_grid.
Qed.

Ltac certify_grid_limit multipliers :=
  lazymatch goal with
  | |- grid_limit (IZR ?a / IZR ?b) (IZR ?c / IZR ?d) ?grid =>
      refine (check_grid_limit_sound (a, b) (c, d) grid multipliers _); run_checker
  | |- _ => fail "the goal is not: grid_limit (p / q) (p' / q') grid"
  end.
