(** The answers of the gap and overlap checkers on both sides of each boundary, and
    values that the definitions in Claim.v must have. Limits are from mpmath at 60 digits. *)

From Coq Require Import Reals Lra List Qreals.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Bessel Depth FarPairs Spectral.
Import ListNotations.

(** * The definitions *)

Example Phi_at_0 : Phi 0 = 1.
Proof. rewrite Phi_bessel, bessel_at_0. apply Rinv_1. Qed.

(** The chance that two uniform points of a disk are more than its radius apart. *)
Example far_pairs_at_1 : far_pairs 1 = 3 * sqrt 3 / (4 * PI).
Proof.
  unfold far_pairs. rewrite (is_RInt_unique _ _ _ _ (far_pairs_exists 1 ltac:(lra))).
  unfold closed_form, leg. replace (4 * 1 - 1) with 3 by lra. field. apply PI_neq0.
Qed.

Example no_gap_past_the_limit rate : ~ gap_holds 0.220793544 rate.
Proof.
  intros (_ & Hrate & Hgap). specialize (Hgap (Q2R dip)).
  pose proof depth_is_sharp as Hdip. unfold depth in Hdip.
  replace (4 * 0.220793544) with (883174176 / 1000000000) in Hgap by lra. lra.
Qed.

Open Scope Z_scope.

Ltac run := vm_compute; reflexivity.

Definition tiny := (1, 10 ^ 10).

(** * gap *)

Example gap_at_its_limit :
  map (fun p => check_gap (p, 10 ^ 36) tiny)
    [220793543253109972229102501668931374; 220793543253109972229102501668931375] =
  [Proved; Density_and_rate_too_high].
Proof. run. Qed.

(** Here k is negative, and its square is above that of m. *)
Example gap_with_negative_k : check_gap (1, 2) tiny = Density_and_rate_too_high.
Proof. run. Qed.

Example gap_out_of_range :
  map (fun '(rho, rate) => check_gap rho rate)
    [((0, 1), tiny); ((-1, 5), tiny); ((1, 0), tiny); ((-1, -5), tiny);
     ((1, 5), (0, 1)); ((1, 5), (1, 1)); ((1, 5), (1, 0))] = repeat Number_out_of_range 7.
Proof. run. Qed.

(** * overlap *)

Definition best rho fugacity alpha :=
  check_overlap (rho, 10 ^ 15) tiny (fugacity, 10 ^ 12) (alpha, 10 ^ 30)
    (618771481559, 10 ^ 12) (150138795051, 10 ^ 11).

(** Each number is the last that passes. *)
Example overlap_at_its_limit :
  let '(rho, fugacity, alpha) :=
    (273507951049153, 7559751096597, 295278728100429047136277503175) in
  [best rho fugacity alpha; best (rho + 1) fugacity alpha;
   best rho (fugacity + 1) alpha; best rho fugacity (alpha - 1)] =
  [Proved; O3_false; O1_not_proved; O2_not_proved_by_this_tangent].
Proof. run. Qed.

Definition modest alpha beta radius := check_overlap (1, 10) (1, 2) (2, 1) alpha beta radius.

(** The tangent at 1.5 is worst at t = 1, and those at 1.6 and 2 are worst at t = 0. *)
Example both_ends_count :
  map (fun '(alpha, radius) =>
         check_overlap (1, 10) tiny (53, 10) (alpha, 10 ^ 6) (639, 1000) (radius, 10))
    [(371197, 15); (371196, 15); (381241, 16); (381240, 16); (781354, 20); (781353, 20)] =
  concat (repeat [Proved; O2_not_proved_by_this_tangent] 3).
Proof. run. Qed.

Example ties_in_O2_are_proved :
  [modest (1, 1) (1, 2) (3, 2); modest (5, 6) (2, 3) (1, 1); modest (1, 2) (1, 1) (1, 1)] =
  repeat Proved 3.
Proof. run. Qed.

Example a_tie_in_O3_is_false : modest (2, 1) (1, 2) (3, 2) = O3_false.
Proof. run. Qed.

Example overlap_out_of_range :
  [modest (2, 1) (499, 1000) (3, 2); modest (1, 0) (1, 2) (3, 2); modest (1, 1) (1, 0) (3, 2);
   check_overlap (1, 10) (1, 2) (0, 1) (1, 1) (1, 2) (3, 2);
   check_overlap (1, 10) (1, 2) (-2, 1) (1, 1) (1, 2) (3, 2);
   check_overlap (0, 1) (1, 2) (2, 1) (1, 1) (1, 2) (3, 2)] = repeat Number_out_of_range 6.
Proof. run. Qed.
