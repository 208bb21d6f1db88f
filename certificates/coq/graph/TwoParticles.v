(** The first inequality of Lemma S5, as a sum of squares. Two particles x and y
    lie in A, and g x is the mean of F x y over y. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ring.
From Hdcert.graph Require Import GraphClaims Sums Configurations.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section TwoParticles.
Variables (R : realFieldType) (V : finType) (adjacent : rel V) (v : nat) (m sigma : R).
Variables (A : {set V}) (F : V -> V -> R).
Hypothesis graph : is_graph adjacent v.
Hypothesis S3 : lemma_S3 adjacent v m.
Hypothesis F_sym : forall x y, F x y = F y x.
Hypothesis sigma_ge0 : 0 <= sigma.
Hypothesis sigma_le1 : sigma <= 1.
Hypothesis room : forall x, x \in A -> m * v%:R <= sigma * #|compatible adjacent A x|%:R.

Local Notation pairs := (pairs adjacent A).

Let g x := average (compatible adjacent A x) (F x).
Let u x y := F x y - g x.
Let h x := g x - average A g.

Lemma residual_orthogonal (k : V -> R) : pairs (fun x y => k x * u x y) = 0.
Proof. by apply: big1 => x _; rewrite -mulr_sumr sum_centred mulr0. Qed.

Lemma centred_correlation : pairs (fun x y => h x * h y) <= sigma * pairs (fun x y => h x ^+ 2).
Proof.
apply: le_trans (pairs_product A h S3) _; rewrite sum_centred expr0n add0r !mulr_sumr.
by apply: ler_sum => x xA; rewrite sum_const [X in _ <= X]mulrA ler_wpmul2r ?sqr_ge0 ?room.
Qed.

Lemma two_particles :
  0 <= pairs (fun x y => u x y * u y x) + sigma * pairs (fun x y => u x y ^+ 2).
Proof.
pose w x y := (1 + sigma) * u x y - h y + sigma * h x.
pose k x := 2 * (1 - sigma ^+ 2) * h x.
rewrite -(@pmulr_rge0 _ (1 + sigma)) ?ltr_paddr ?ltr01 // -pairsZ -pairsD -pairsZ.
rewrite (eq_pairs graph A (G := fun x y => w x y ^+ 2 + k x * u x y
  + (1 - sigma) * (sigma * h x ^+ 2 + (-1) * (h x * h y)))) => [|x y]; last first.
  by rewrite /w /k /u /h (F_sym y x); ring.
rewrite 2!pairsD residual_orthogonal addr0 addr_ge0 ?pairs_sqr_ge0 //.
rewrite pairsZ mulr_ge0 ?subr_ge0 // pairsD (pairsZ _ _ sigma) (pairsZ _ _ (-1)).
by rewrite mulN1r subr_ge0 centred_correlation.
Qed.

End TwoParticles.
