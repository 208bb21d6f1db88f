(** What hdcert-coq-check asks about the numbers in a theorem. *)

From Coq Require Import Reals List Bool QArith Qreals.
From Hdcert Require Import Claim Exact.
Open Scope R_scope.

Definition at_least (bound : Q) (rho : Z * Z) : bool :=
  well_formed rho && Qle_bool bound (rational rho).

Definition at_most (bound : Q) (rho : Z * Z) : bool :=
  well_formed rho && Qle_bool (rational rho) bound.

Lemma at_least_sound bound rho : at_least bound rho = true -> Q2R bound <= ratio rho.
Proof.
  intros [Hrho Hle]%andb_prop. rewrite <- (Q2R_rational _ Hrho).
  now apply Qle_Rle, Qle_bool_imp_le.
Qed.

Lemma at_most_sound bound rho : at_most bound rho = true -> ratio rho <= Q2R bound.
Proof.
  intros [Hrho Hle]%andb_prop. rewrite <- (Q2R_rational _ Hrho).
  now apply Qle_Rle, Qle_bool_imp_le.
Qed.

(** A grid limit's statement names its grid, which is too long to print. *)
Inductive spacing := equal (count : Z) | uneven (count : Z).

(** Whether the right ends are 4 i / count, 4 (i + 1) / count and so on. *)
Fixpoint evenly_from (i count : Z) (grid : list (Z * Z)) : bool :=
  match grid with
  | (p, q) :: rest => (0 <? q)%Z && (p * count =? 4 * i * q)%Z && evenly_from (i + 1) count rest
  | nil => true
  end.

Definition cells_of {rho rate grid} (_ : grid_limit rho rate grid) : spacing :=
  let count := Z.of_nat (length grid) in
  if evenly_from 1 count grid then equal count else uneven count.
