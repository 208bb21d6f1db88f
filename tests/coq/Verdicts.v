(** The answers of the checkers for the coupling's claims, on both sides of each boundary. *)

From Coq Require Import Reals Lra List.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Checker LinearChecker CeilingChecker GridChecker.
Import ListNotations.
Open Scope Z_scope.

Ltac run := vm_compute; reflexivity.

Definition rate := (1, 1000000).

(** * Rows *)

(** An uneven grid with a cell that straddles 2. Each value is the least multiple
    of 10^-25 that satisfies its row at density 0.14, found by 60-digit quadrature
    of the integral in Claim.v, without the closed form. *)
Definition tight : list cell := [
  ((1, 3), (1348844041740604358898880, 10 ^ 25));
  ((1, 1), (4008620933556580033194619, 10 ^ 25));
  ((3, 2), (5795674389990822450044076, 10 ^ 25));
  ((13, 7), (6639972222808254311809754, 10 ^ 25));
  ((9, 4), (7256543335888320541975746, 10 ^ 25));
  ((3, 1), (8132839983643016452070356, 10 ^ 25));
  ((4, 1), (8808441702064761182619801, 10 ^ 25))
].

Example tight_holds : check (7, 50) rate tight = Proved.
Proof. run. Qed.

Definition lower (i : nat) (cells : list cell) : list cell :=
  match skipn i cells with
  | (x, (p, q)) :: rest => firstn i cells ++ (x, (p - 1, q)) :: rest
  | [] => cells
  end.

Example each_value_is_least :
  map (fun i => check (7, 50) rate (lower i tight)) (seq 0 7) =
  map (fun c => Inequality_not_proved_at (fst c)) tight.
Proof. run. Qed.

(** d = 1 contracts exactly when 8 rho + rate <= 1. *)
Definition one : list cell := [((4, 1), (1, 1))].

Example equality_holds : check (1, 10) (1, 5) one = Proved.
Proof. run. Qed.

Example just_past_equality :
  check (1, 10) (10 ^ 200 + 1, 5 * 10 ^ 200) one = Inequality_not_proved_at (5, 1).
Proof. run. Qed.

Example run_of_equal_values :
  check (1, 10) rate [((1, 1), (1, 2)); ((3, 1), (2, 4)); ((4, 1), (1, 1))] =
  Inequality_not_proved_at (3, 1).
Proof. run. Qed.

Example value_zero :
  check (1, 10) rate [((1, 1000), (0, 1)); ((4, 1), (1, 1))] = Inequality_not_proved_at (1, 1000).
Proof. run. Qed.

Example narrow_cell : check (1, 10) rate [((1, 10 ^ 30), (1, 10 ^ 30)); ((4, 1), (1, 1))] = Proved.
Proof. run. Qed.

(** * Data that is not a certificate *)

Example bad_numbers :
  map (fun '(rho, rate) => check rho rate one)
    [((1, 10), (0, 1)); ((1, 10), (-1, 10)); ((1, 10), (1, 0));
     ((0, 1), rate); ((-1, 10), rate); ((1, 4), rate); ((1, 0), rate); ((1, -10), rate)] =
  repeat Density_or_rate_out_of_range 8.
Proof. run. Qed.

Example bad_grids :
  map (check (1, 10) rate)
    [[];
     [((3, 1), (1, 1))];
     [((5, 1), (1, 1))];
     ((0, 1), (1, 1)) :: one;
     one ++ one;
     ((2, 1), (1, 1)) :: ((1, 1), (1, 1)) :: one;
     [((4, 0), (1, 1))];
     [((4, 1), (1, 0))];
     [((4, 1), (1, -1))]] =
  repeat Cells_do_not_rise_from_0_to_4 9.
Proof. run. Qed.

Example bad_values :
  map (check (1, 10) rate)
    [[((4, 1), (101, 100))];
     [((2, 1), (1, 1)); ((4, 1), (99, 100))];
     ((1, 1), (-1, 10)) :: one] =
  repeat Values_do_not_rise_within_0_and_1 3.
Proof. run. Qed.

(** * Linear metrics *)

Definition from_2 : list node := [((2, 1), (1, 1)); ((4, 1), (1, 1))].

(** At this density and rate, a metric that starts at 0 needs a slope of 0.8 / PI. *)
Definition with_slope (p : Z) : verdict :=
  check_linear (1, 10) (1, 10) (((0, 1), (0, 1)) :: ((1, 1), (p, 10 ^ 40)) :: from_2).

Example least_slope : with_slope 2546479089470325372302140213960229792552 = Proved.
Proof. run. Qed.

(** This one holds at every node, and fails only just after 0. *)
Example slope_too_small :
  with_slope 2546479089470325372302140213960229792551 =
  Inequality_not_proved_between (0, 1) (1, 64).
Proof. run. Qed.

Example linear_equality :
  map (fun rate => check_linear (1, 10) rate (((0, 1), (1, 1)) :: from_2))
    [(1, 5); (10 ^ 200 + 1, 5 * 10 ^ 200)] =
  [Proved; Inequality_not_proved_at (5, 1)].
Proof. run. Qed.

(** The tangent at 0 is too far from the area on so wide a cell. *)
Definition wide : list node := ((0, 1), (1, 50)) :: ((199, 100), (87, 100)) :: from_2.

Example fails_without_halving :
  PartChecker.with_parts wide (check_refined 0 (Exact.rational (29, 200)) (Exact.rational rate)) =
  Inequality_not_proved_between (0, 1) (199, 100).
Proof. run. Qed.

Example holds_with_halving : check_linear (29, 200) rate wide = Proved.
Proof. run. Qed.

Example other_shapes :
  map (check_linear (1, 10) rate)
    [[((0, 1), (1, 1)); ((4, 1), (1, 1))];
     [((0, 1), (1, 1))];
     [((0, 1), (9, 10)); ((2, 1), (9, 10)); ((4, 1), (1, 1))]] =
  [No_node_at_2; No_node_at_2; Linear_metric_is_below_1_at_2].
Proof. run. Qed.

Example bad_nodes :
  map (check_linear (1, 10) rate)
    [[];
     from_2;
     ((-1, 1), (1, 1)) :: from_2;
     ((0, 0), (1, 1)) :: from_2;
     ((0, 1), (1, -1)) :: from_2;
     ((0, 1), (1, 1)) :: ((2, 1), (1, 1)) :: from_2] =
  repeat Nodes_do_not_rise_from_0 6.
Proof. run. Qed.

Example bad_node_values :
  map (check_linear (1, 10) rate)
    [((0, 1), (-1, 10)) :: from_2;
     ((0, 1), (1, 1)) :: ((1, 1), (99, 100)) :: from_2;
     [((0, 1), (1, 1)); ((2, 1), (1, 1)); ((4, 1), (101, 100))]] =
  repeat Values_do_not_rise_within_0_and_1 3.
Proof. run. Qed.

(** * Ceilings *)

Definition minorant : list node := [((0, 1), (0, 1)); ((1, 1), (2, 5)); ((2, 1), (3, 5))].

(** Its integral over the danger zone is 9/20, which is k at the density 5/29. *)
Example minorant_densities :
  map (fun rho => check_ceiling rho minorant) [(1, 5); (5, 29); (3, 20); (1, 4); (0, 1); (1, 0)] =
  Proved :: repeat Minorant_is_too_small 2 ++ repeat Density_or_rate_out_of_range 3.
Proof. run. Qed.

(** At density 0.22, a minorant's value at 1/4 is at most A(1/4) / k. *)
Definition with_plateau (p : Z) : verdict :=
  let v := (p, 10 ^ 25) in
  check_ceiling (11, 50) [((0, 1), (0, 1)); ((1, 4), v); ((1, 1), v); ((2, 1), v)].

Example highest_plateau :
  map with_plateau [5831879745810542094899215; 5831879745810542094899216] =
  [Proved; Inequality_not_proved_between (0, 1) (1, 4)].
Proof. run. Qed.

(** Without its inequality near 0, this one would refute a metric that contracts. *)
Example minorant_above_0_at_0 :
  check_ceiling (3, 20) [((0, 1), (7, 10)); ((2, 1), (7, 10))] =
  Inequality_not_proved_between (0, 1) (2, 1).
Proof. run. Qed.

Example minorant_stops_early : check_ceiling (1, 5) (firstn 2 minorant) = No_node_at_2.
Proof. run. Qed.

(** * Grid limits *)

(** On one cell the only metric that can contract is d = 1. *)
Example one_cell :
  map (fun rate => check_grid_limit (1, 10) rate [(4, 1)] [(1, 1)])
    [(10 ^ 50 + 1, 5 * 10 ^ 50); (1, 5)] =
  [Proved; Column_not_proved_at (0, 1)].
Proof. run. Qed.

Definition halves : list (Z * Z) := [(2, 1); (4, 1)].

Example multipliers_on_two_cells :
  map (check_grid_limit (3, 20) (0, 1) halves)
    [[(1, 1); (3, 5)]; [(0, 1); (1, 1)]; [(1, 1); (0, 1)]; [(0, 1); (0, 1)];
     [(1, 1); (-3, 5)]; [(1, 1)]; [(1, 1); (3, 5); (1, 1)]; [(1, 1); (3, 0)]] =
  [Proved; Column_not_proved_at (2, 1); Column_not_proved_at (0, 1); Column_not_proved_at (0, 1);
   Negative_multiplier; Not_one_multiplier_for_each_cell; Not_one_multiplier_for_each_cell;
   Cells_do_not_rise_from_0_to_4].
Proof. run. Qed.

Example bad_limits :
  map (fun '(rho, rate) => check_grid_limit rho rate [(4, 1)] [(1, 1)])
    [((0, 1), rate); ((1, 5), (-1, 10)); ((1, 5), (1, 5)); ((1, 5), (1, 0))] =
  repeat Density_or_rate_out_of_range 4.
Proof. run. Qed.

(** * The claims themselves can be false *)

Open Scope R_scope.

Example claim_is_refutable : ~ contracts (1 / 8) (1 / 1000000) (fun _ => 1).
Proof.
  intros [_ [_ [_ H]]]. destruct (H 5) as [savings [Hintegral Hrow]]; [lra|].
  apply (Calculus.is_RInt_congr _ (fun _ => 0) _ _ _ savings) in Hintegral;
    [|apply Rmin_glb; lra|intros; ring|reflexivity].
  apply (is_RInt_unique (fun _ => 0)) in Hintegral. rewrite RInt_const in Hintegral.
  change ((Rmin 5 2 - 0) * 0 = savings) in Hintegral.
  unfold crescent_area in Hrow. destruct Rle_dec; [lra|].
  replace (1 / 8 / PI * (4 * PI - savings)) with (1 / 2) in Hrow; [lra|].
  rewrite <- Hintegral. field. apply PI_neq0.
Qed.

Example nodes_are_joined_by_lines : linear_metric minorant (3 / 2) = 1 / 2.
Proof. simpl. unfold ratio. simpl. repeat destruct Rle_dec; lra. Qed.

Lemma one_contracts : contracts (1 / 10) (1 / 5) (step_metric one).
Proof. certify. Qed.

Example ceiling_is_refutable : ~ ceiling (1 / 10).
Proof. intros H. exact (H _ _ _ (Rle_refl _) one_contracts). Qed.

Example grid_limit_is_refutable : ~ grid_limit (1 / 10) (1 / 5) halves.
Proof.
  intros H. refine (H _ _ _ (Rle_refl _) (Rle_refl _) _ one_contracts).
  simpl. unfold ratio. simpl. repeat split; intros; repeat destruct Rle_dec; lra.
Qed.
