(* A gap certificate for hard disks. Check it with hdcert-coq-check. *)
From Coq Require Import Reals.
From Hdcert Require Import Claim Spectral.

(* The numbers are the density and the rate. *)
Theorem gap :
  gap_holds (11 / 50) (3 / 1000).
Proof. certify_gap. Qed.
