(** Theorems A and B of docs/spectral.md, for the hard-core model on a finite
    graph. This file holds definitions only, and it is the only one that a
    referee has to read.

    [R] is any ordered field, such as the reals. [f x y] is f(x, y), [/\] is
    "and", [->] is "implies", [~~] is "not", and [x ^+ k] is a power. [k%:R] is
    the natural number k in R, or 1 and 0 for true and false. [#|S|] is the size
    of a set, [x |: S] is S with x, and [S :\ x] is S without x. A sum with no
    range runs over its whole type. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** A Markov chain jumps from s to t at [rate s t]; in discrete time, that is the
    probability of the jump. Jumps from s to s count for nothing below. *)
Section Chain.
Variables (R : realFieldType) (State : finType).
Variables (law : State -> R) (rate : State -> State -> R).

Definition normalised (weight : State -> R) s := weight s / \sum_t weight t.

Definition mean (f : State -> R) := \sum_s law s * f s.

Definition variance f := mean (fun s => (f s - mean f) ^+ 2).

Definition dirichlet (f : State -> R) :=
  mean (fun s => \sum_t rate s t * (f t - f s) ^+ 2) / 2.

(** The law is a probability law, the chain is reversible for it, and the
    Poincare inequality holds: the spectral gap is at least [gap]. *)
Definition has_gap (gap : R) : Prop :=
  (forall s, 0 <= law s) /\ \sum_s law s = 1 /\
  (forall s t, law s * rate s t = law t * rate t s) /\
  (forall f, gap * variance f <= dirichlet f).

End Chain.

Section HardCore.
Variables (R : realFieldType) (V : finType) (adjacent : V -> V -> bool).
Variables (v n : nat) (m Lambda alpha beta : R).
Implicit Types (S T : {set V}) (x y z : V).

(** The adjacency matrix plus the identity, and a vertex's danger zone. *)
Definition chi x y := adjacent x y || (x == y).
Definition zone z := [set x | chi z x].

(** A simple graph, not empty, of degree at most v - 1. It need not be regular. *)
Definition is_graph : Prop :=
  (0 < #|V|)%N /\ (forall x y, adjacent x y = adjacent y x) /\
  (forall x, ~~ adjacent x x) /\ (forall z, #|zone z| <= v)%N.

Definition independent S := [forall x in S, forall y in S, ~~ adjacent x y].
Definition free S := [set y | [forall x in S, ~~ chi x y]].

Definition c : R := n%:R * v%:R / #|V|%:R.
Definition lambda : R := Lambda / v%:R.

(** The inequality of Lemma S3: no eigenvalue of chi is below -m v. *)
Definition lemma_S3 : Prop :=
  forall phi : V -> R,
    \sum_x \sum_y (chi x y)%:R * phi x * phi y >= - (m * v%:R) * \sum_x phi x ^+ 2.

(** The inequality of Lemma S4, for every part T of every danger zone. *)
Definition lemma_S4 : Prop :=
  forall z T, T \subset zone z ->
    let t := #|T|%:R / v%:R in
    let far := (\sum_(x in T) \sum_(y in T) (~~ chi x y)%:R) / v%:R ^+ 2 in
    (alpha * Lambda - 1) + (beta - 1) * Lambda * t + (2 * beta - 1) * Lambda ^+ 2 * far / 2 >= 0.

(** The single-particle chain picks one of the n particles and a vertex, both
    uniformly, and moves the particle there if the others leave it free. *)
Definition single_particle S T : R :=
  \sum_(x in S) \sum_(y in free (S :\ x)) (T == y |: (S :\ x))%:R / (n%:R * #|V|%:R).

Definition uniform_law : {set V} -> R :=
  normalised (fun S => if independent S && (#|S| == n) then 1 else 0).

Definition Theorem_A : Prop :=
  is_graph -> (0 < n)%N -> c < 1 -> 0 <= m -> lemma_S3 ->
  has_gap uniform_law single_particle ((1 - c - m * c) / n%:R).

(** In the birth-death chain each particle dies at rate 1, and while there are
    fewer than n, one is born at each free vertex at rate lambda. *)
Definition births S := if (#|S| < n)%N then free S else set0.

Definition birth_death S T : R :=
  \sum_(x in S) (T == S :\ x)%:R + lambda * \sum_(x in births S) (T == x |: S)%:R.

Definition hard_core_law : {set V} -> R :=
  normalised (fun S => if independent S && (#|S| <= n)%N then lambda ^+ #|S| else 0).

Definition Theorem_B_gap : Prop :=
  is_graph -> 0 < Lambda -> 0 <= m -> lemma_S3 ->
  has_gap hard_core_law birth_death (1 - m * Lambda).

Definition Theorem_B_occupancy : Prop :=
  is_graph -> 0 < Lambda -> 1 / 2 <= beta -> lemma_S4 ->
  \sum_(S : {set V} | #|S| == n) hard_core_law S >= 1 - (alpha + beta) * c.

End HardCore.
