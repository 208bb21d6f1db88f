(** The gap in Theorem B, by the four-corner identity. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ring.
From Hdcert.graph Require Import GraphClaims Sums Bochner Configurations.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section BirthDeath.
Variables (R : realFieldType) (V : finType) (adjacent : rel V) (v n : nat) (Lambda : R).
Hypothesis graph : is_graph adjacent v.
Hypothesis Lambda_gt0 : 0 < Lambda.
Implicit Types (S T : {set V}) (x y : V) (f : {set V} -> R).

Local Notation free := (free adjacent).
Local Notation independent := (independent adjacent).
Local Notation births := (births adjacent n).
Local Notation pairs := (pairs adjacent).
Local Notation lambda := (lambda v Lambda).
Local Notation law := (hard_core_law adjacent v n Lambda).
Local Notation rate := (birth_death adjacent v n Lambda).

Lemma lambda_gt0 : 0 < lambda.
Proof. by rewrite divr_gt0 ?(v_gt0 R graph). Qed.

Let weight S := if independent S && (#|S| <= n)%N then lambda ^+ #|S| else 0.

Let weight_ge0 S : 0 <= weight S.
Proof. by rewrite /weight; case: ifP => // _; rewrite ltW ?exprn_gt0 ?lambda_gt0. Qed.

Let weight_empty : 0 < weight set0.
Proof. by rewrite /weight independent0 cards0 /= expr0 ltr01. Qed.

Lemma hard_core_ge0 S : 0 <= law S.
Proof. exact: (normalised_ge0 weight_ge0). Qed.

Lemma hard_core_sum : \sum_S law S = 1.
Proof. exact: (normalised_sum weight_ge0 weight_empty). Qed.

Lemma hard_core_support S : (law S != 0) = independent S && (#|S| <= n)%N.
Proof.
rewrite (normalised_eq0 weight_ge0 weight_empty) /weight.
by case: ifP; rewrite ?eqxx // gt_eqF ?exprn_gt0 ?lambda_gt0.
Qed.

Lemma births_free S x : x \in births S -> x \in free S.
Proof. by rewrite /GraphClaims.births; case: ifP => // _; rewrite inE. Qed.

(** Deaths balance births. *)
Lemma balance (F : {set V} -> V -> R) :
  mean law (fun S => \sum_(x in S) F S x) =
  lambda * mean law (fun S => \sum_(x in births S) F (x |: S) x).
Proof.
have restrict f : mean law f = \sum_(S | independent S) law S * f S.
  rewrite [RHS]big_rmcond // => S /negbTE invalid.
  by move: (hard_core_support S); rewrite invalid => /negbFE/eqP ->; rewrite mul0r.
rewrite -meanZ !restrict; under eq_bigr do rewrite mulr_sumr.
rewrite (sum_particles graph); apply: eq_bigr => S valid.
have law_add x : x \in free S -> law (x |: S) = (#|S| < n)%:R * lambda * law S.
  move=> xS; rewrite /hard_core_law /normalised (independent_add graph) // valid (card_add xS) /=.
  by case: ltnP => [/ltnW ->|_]; rewrite ?mul0r // mul1r exprS [RHS]mulrA.
under eq_bigr => x /law_add -> do [].
rewrite -mulr_sumr /GraphClaims.births; case: (_ < _)%N; last by rewrite big_set0 /=; ring.
by rewrite mul1r [RHS]mulrCA [RHS]mulrA.
Qed.

(** The vertices at which the first of two births in a row can happen. *)
Definition twins S := if (#|S|.+1 < n)%N then free S else set0.

Lemma two_births S (F : V -> V -> R) :
  \sum_(x in births S) \sum_(y in births (x |: S)) F x y = pairs (twins S) F.
Proof.
rewrite /twins; case: ifP => [room|full]; last first.
  rewrite pairs0 big1 // => x /births_free xS.
  by rewrite /GraphClaims.births (card_add xS) full big_set0.
rewrite /GraphClaims.births (ltnW room); apply: eq_bigr => x xS.
by rewrite (card_add xS) room free_add.
Qed.

Lemma balance_pairs (F : {set V} -> V -> V -> R) :
  mean law (fun S => \sum_(x in S) \sum_(y in S :\ x) F S x y) =
  lambda ^+ 2 * mean law (fun S => pairs (twins S) (fun y x => F (x |: (y |: S)) x y)).
Proof.
rewrite balance expr2 -[RHS]mulrA; congr (_ * _).
rewrite (@eq_mean _ _ _ _ (fun S => \sum_(y in S) \sum_(x in births S) F (x |: S) x y)) => [|S].
  by rewrite balance; congr (_ * _); apply: eq_mean => S; rewrite two_births.
by rewrite [RHS]exchange_big; apply: eq_bigr => x /births_free/add_remove ->.
Qed.

Lemma birth_death_jumps S f :
  \sum_T rate S T * f T = \sum_(x in S) f (S :\ x) + lambda * \sum_(x in births S) f (x |: S).
Proof.
under eq_bigr do rewrite mulrDl -[_ * _ * f _]mulrA; rewrite big_split -mulr_sumr /=.
by congr (_ + _ * _); under eq_bigr do rewrite mulr_suml;
  rewrite exchange_big; apply: eq_bigr => x _; rewrite sum_delta.
Qed.

Lemma birth_death_flow F :
  flow law rate F =
  lambda * mean law (fun S => \sum_(x in births S) (F (x |: S) S + F S (x |: S))).
Proof.
rewrite /flow (eq_mean _ (fun S => birth_death_jumps S (F S))) meanD meanZ balance -mulrDr -meanD.
congr (_ * _); apply: eq_mean => S; rewrite -big_split.
by apply: eq_bigr => x /births_free/add_remove ->.
Qed.

Lemma birth_death_reversible : reversible law rate.
Proof.
apply: reversible_of_flow => F; rewrite !birth_death_flow; congr (_ * _).
by apply: eq_mean => S; apply: eq_bigr => x _; rewrite addrC.
Qed.

Lemma birth_death_ge0 S T : 0 <= rate S T.
Proof. by rewrite addr_ge0 ?(mulr_ge0 (ltW lambda_gt0)) ?sumr_ge0 // => x _; rewrite ler0n. Qed.

(** Deaths lead from every state to the empty one. *)
Lemma birth_death_irreducible f S : dirichlet law rate f = 0 -> law S != 0 -> f S = f set0.
Proof.
move=> flat; have [k] := ubnP #|S|; elim: k S => // k IH S small law_S.
have [->|[x xS]] := set_0Vmem S; first by [].
rewrite -(dirichlet_eq0 hard_core_ge0 birth_death_ge0 (t := S :\ x) flat law_S).
  apply: IH; first by rewrite (cardsD1 x) xS in small.
  move: law_S; rewrite !hard_core_support => /andP[valid size].
  by rewrite (independent_subset (subsetDl _ _)) // (leq_trans _ size) ?subset_leq_card ?subsetDl.
rewrite gt_eqF // ltr_paddr ?(mulr_ge0 (ltW lambda_gt0)) ?sumr_ge0 // => [y _|]; first exact: ler0n.
by apply: lt_le_trans (term_le_sum _ xS) => [|y]; rewrite ?eqxx ?ltr01 ?ler0n.
Qed.

Section Curvature.
Variables (m : R) (f : {set V} -> R).
Hypothesis m_ge0 : 0 <= m.
Hypothesis S3 : lemma_S3 adjacent v m.

Let gain S x := f (x |: S) - f S.
Let loss S x := f S - f (S :\ x).
Let gains S := \sum_(x in births S) gain S x.
Let energy S := \sum_(x in births S) gain S x ^+ 2.

Lemma birth_death_dirichlet : dirichlet law rate f = lambda * mean law energy.
Proof.
rewrite dirichletE birth_death_flow (@eq_mean _ _ _ _ (fun S => 2 * energy S)) => [|S].
  by rewrite meanZ; field.
by rewrite mulr_sumr; apply: eq_bigr => x _; rewrite /gain; ring.
Qed.

(** Births at compatible vertices, against all pairs of births. *)
Lemma two_gains S :
  pairs (twins S) (fun x y => gain S x * gain S y) <= gains S ^+ 2 + m * v%:R * energy S.
Proof.
rewrite /twins; case: ifP => [/ltnW room|_].
  by rewrite /gains /energy /GraphClaims.births room pairs_product.
rewrite pairs0 addr_ge0 ?sqr_ge0 // !mulr_ge0 ?ler0n ?sumr_ge0 // => x _.
exact: sqr_ge0.
Qed.

Let two_deaths S x y := gain (x |: S) y * gain (y |: S) x.
Let death_and_birth S x y := gain S x * gain (x |: S) y.

(** The products at the corners S, S + x, S + y and S + x + y sum to a square. *)
Lemma four_corners S :
  2 * pairs (twins S) (death_and_birth S) <=
  pairs (twins S) (two_deaths S) + pairs (twins S) (fun x y => gain S x * gain S y).
Proof.
rewrite -pairsD [X in _ <= X](eq_pairs graph _ (G := fun x y =>
  2 * death_and_birth S x y + (gain (x |: S) y - gain S y) ^+ 2)) => [|x y].
  by rewrite pairsD (pairsZ _ _ 2) ler_addl pairs_sqr_ge0.
by rewrite /two_deaths /death_and_birth /gain [y |: (x |: S)]setUCA; ring.
Qed.

Lemma mean_losses_squared :
  mean law (fun S => (\sum_(x in S) loss S x) ^+ 2) =
  lambda * mean law energy + lambda ^+ 2 * mean law (fun S => pairs (twins S) (two_deaths S)).
Proof.
rewrite (eq_mean _ (fun S => sqr_sum S (loss S))) meanD balance_pairs balance.
congr (_ * _ + _ * _); apply: eq_mean => S.
  by apply: eq_bigr => x /births_free xS; rewrite /loss (add_remove xS).
rewrite -!two_births; apply: eq_bigr => x /births_free xS; apply: eq_bigr => y /births_free yS.
rewrite /loss (add_remove yS) /two_deaths /gain [y |: (x |: S)]setUCA.
by rewrite (add_remove (free_swap graph xS yS)).
Qed.

Lemma mean_losses_gains :
  mean law (fun S => \sum_(x in S) loss S x * gains S) =
  lambda * mean law (fun S => pairs (twins S) (death_and_birth S)).
Proof.
rewrite balance; congr (_ * _); apply: eq_mean => S; rewrite -two_births.
by apply: eq_bigr => x /births_free xS; rewrite mulr_sumr /loss (add_remove xS).
Qed.

Lemma birth_death_curvature :
  (1 - m * Lambda) * dirichlet law rate f <= mean law (fun S => generator rate f S ^+ 2).
Proof.
have square S : generator rate f S ^+ 2 = (\sum_(x in S) loss S x) ^+ 2
    + lambda ^+ 2 * gains S ^+ 2 - 2 * lambda * \sum_(x in S) loss S x * gains S.
  rewrite /generator birth_death_jumps -mulr_suml -/(gains S).
  under eq_bigr do rewrite -opprB -/(loss S _).
  by rewrite sumrN; set losses := \sum_(x in S) loss S x; ring.
rewrite (eq_mean _ square) meanB meanD (meanZ _ (lambda ^+ 2)) (meanZ _ (2 * lambda)).
rewrite mean_losses_squared mean_losses_gains birth_death_dirichlet.
have := ler_mean hard_core_ge0 (fun S _ => four_corners S).
rewrite meanD meanZ => /(ler_wpmul2l (sqr_ge0 lambda)) corners.
have := ler_mean hard_core_ge0 (fun S _ => two_gains S).
rewrite meanD (meanZ _ (m * v%:R)) => /(ler_wpmul2l (sqr_ge0 lambda)) overlaps.
have -> : m * Lambda = m * v%:R * lambda.
  by rewrite -mulrA [_%:R * _]mulrC divfK ?gt_eqF ?(v_gt0 R graph).
by apply: (le_by corners overlaps); do ![move: (mean _ _) => ?]; ring.
Qed.

End Curvature.
End BirthDeath.

Theorem theorem_B_gap (R : realFieldType) (V : finType) (adjacent : rel V) v n (m Lambda : R) :
  Theorem_B_gap adjacent v n m Lambda.
Proof.
move=> graph Lambda_gt0 m_ge0 S3; apply: bochner.
- exact: hard_core_ge0.
- exact: hard_core_sum.
- exact: birth_death_ge0.
- exact: birth_death_reversible.
- by move=> f flat S T; do 2!move/(birth_death_irreducible graph Lambda_gt0 flat) ->.
- by move=> f; apply: birth_death_curvature.
Qed.
