(* A contraction certificate for hard disks. Check it with hdcert-coq-check. *)
From Coq Require Import Reals List.
From Hdcert Require Import Claim Checker.
Import ListNotations.

(* Each line holds a cell's right end and the value on it, as (numerator, denominator). *)
Definition cells : list cell := [
  ((1, 1), (9, 20));
  ((2, 1), (4, 5));
  ((4, 1), (1, 1))
]%Z.

Theorem contraction :
  contracts (7 / 50) (1 / 1000000) (step_metric cells).
Proof. certify. Qed.
