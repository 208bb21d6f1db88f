(* An overlap certificate for hard disks. Check it with hdcert-coq-check. *)
From Coq Require Import Reals.
From Hdcert Require Import Claim Spectral.

(* The numbers are the density, the rate, the fugacity, alpha and beta; then the radius. *)
Theorem overlap :
  overlap_holds (1 / 4) (29 / 100) (53 / 10) (3507 / 10000) (639 / 1000).
Proof. certify_overlap (15513, 10000)%Z. Qed.
