(** The checker's answers on both sides of each boundary. *)

From Coq Require Import Reals Lra List.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Checker.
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

(** * The claim itself can be false *)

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
