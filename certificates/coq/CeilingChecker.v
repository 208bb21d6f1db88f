(** The checker for ceilings, its soundness, and the tactic that an exported file
    calls. The nodes are those of the minorant. *)

From Coq Require Import Reals Lra List QArith Qreals.
From Hdcert Require Import Claim Exact Checker Savings Parts Margins Ceiling PartChecker.
Open Scope R_scope.

Definition check_parts (rho : Q) (parts : list part) : verdict :=
  if Qle_bool (rho * mass parts) (1 - 4 * rho) then Minorant_is_too_small
  else check_margins Minorant rho 0 parts.

Definition check_ceiling (rho : Z * Z) (nodes : list node) : verdict :=
  if negb (refutable rho (0, 1)%Z) then Density_or_rate_out_of_range
  else with_parts nodes (check_parts (rational rho)).

Theorem check_ceiling_sound rho nodes : check_ceiling rho nodes = Proved -> ceiling (ratio rho).
Proof.
  unfold check_ceiling. destruct refutable eqn:Hrange; [|discriminate].
  apply refutable_sound in Hrange as [<- [_ [Hrho Hsum]]].
  change (rational (0, 1)%Z) with 0%Q in Hsum.
  pose proof (supply_positive _ _ Hrho Hsum) as HK. rewrite Q2R_integer in Hsum.
  intros [Hrises [parts [Hparts Hproved]]]%with_parts_sound. revert Hproved.
  unfold check_parts. compare_rationals; [discriminate|]. intros Hmargins.
  apply (check_margins_sound _ _ _ HK _ _ Hparts) in Hmargins. rewrite Q2R_integer in Hmargins.
  apply (minorant_gives_ceiling _ (linear_metric nodes) parts); trivial; try lra.
  intros l Hl. apply (Hrises l l). lra.
Qed.

Ltac certify_ceiling nodes :=
  lazymatch goal with
  | |- ceiling (IZR ?a / IZR ?b) => refine (check_ceiling_sound (a, b) nodes _); run_checker
  | |- _ => fail "the goal is not: ceiling (p / q)"
  end.
