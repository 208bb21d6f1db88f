(** Lets hdcert-coq-check compare the density in a theorem with a bound. *)

From Coq Require Import Reals Bool QArith Qreals.
From Hdcert Require Import Claim Exact.
Open Scope R_scope.

Definition at_least (bound : Q) (rho : Z * Z) : bool :=
  well_formed rho && Qle_bool bound (rational rho).

Lemma at_least_sound bound rho : at_least bound rho = true -> Q2R bound <= ratio rho.
Proof.
  intros [Hrho Hle]%andb_prop. rewrite <- (Q2R_rational _ Hrho).
  now apply Qle_Rle, Qle_bool_imp_le.
Qed.

(** Reads the density off the type of a proof. *)
Definition density_of {p q rate d} (_ : contracts (IZR p / IZR q) rate d) : Z * Z := (p, q).
