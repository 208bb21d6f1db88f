(** The theorems on finite graphs have the types that docs/coq-graphs.md gives them. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp ring.
From Hdcert.graph Require Import GraphClaims.
From Hdcert.graph Require BirthDeath Occupancy SingleParticle Cycle.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Types.
Variables (R : realFieldType) (V : finType) (adjacent : V -> V -> bool).
Variables (v n : nat) (m Lambda alpha beta : R).
Let c : R := n%:R * v%:R / #|V|%:R.

Definition A :
  is_graph adjacent v -> (0 < n)%N -> c < 1 -> 0 <= m -> lemma_S3 adjacent v m ->
  has_gap (uniform_law R adjacent n) (single_particle R adjacent n) ((1 - c - m * c) / n%:R)
  := @SingleParticle.theorem_A R V adjacent v n m.

Definition B_gap :
  is_graph adjacent v -> 0 < Lambda -> 0 <= m -> lemma_S3 adjacent v m ->
  has_gap (hard_core_law adjacent v n Lambda) (birth_death adjacent v n Lambda) (1 - m * Lambda)
  := @BirthDeath.theorem_B_gap R V adjacent v n m Lambda.

Definition B_occupancy :
  is_graph adjacent v -> 0 < Lambda -> 1 / 2 <= beta -> lemma_S4 adjacent v Lambda alpha beta ->
  1 - (alpha + beta) * c <= \sum_(S : {set V} | #|S| == n) hard_core_law adjacent v n Lambda S
  := @Occupancy.theorem_B_occupancy R V adjacent v n Lambda alpha beta.

Let cycle (x y : 'Z_45) := (y == x + 1) || (y == x - 1).

Definition example_A : has_gap (uniform_law R cycle 10) (single_particle R cycle 10) (1 / 90)
  := Cycle.cycle45_single_particle R.

Definition example_B_gap :
  has_gap (hard_core_law cycle 3 10 (2 : R)) (birth_death cycle 3 10 2) (1 / 3)
  := Cycle.cycle45_birth_death R.

Definition example_B_occupancy :
  4 / 63 <= \sum_(S : {set 'Z_45} | #|S| == 10%N) hard_core_law cycle 3 10 (2 : R) S
  := Cycle.cycle45_occupancy R.

(** [has_gap] has the usual scale: a coin that turns over at rate 1 has gap 2, and no more. *)
Lemma coin (gap : R) : has_gap (fun _ : bool => 1 / 2) (fun _ _ => 1) gap -> gap <= 2.
Proof.
move=> [_ [_ [_ /(_ (fun heads => if heads then 1 else -1))]]].
rewrite /variance /dirichlet /mean !big_bool /=.
by congr (_ <= _); field.
Qed.

End Types.
