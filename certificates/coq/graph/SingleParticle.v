(** Theorem A. The Bochner method gives the gap of the heat-bath chain, in which
    each particle jumps at rate 1 to a uniform free vertex. The single-particle
    chain makes the same jumps, at least (1 - c)/n times as often (Lemma S6). *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ring.
From Hdcert.graph Require Import GraphClaims Sums Bochner Configurations Layers TwoParticles.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section SingleParticle.
Variables (R : realFieldType) (V : finType) (adjacent : rel V) (v n : nat) (m : R).
Local Notation c := (c R V v n).
Hypothesis graph : is_graph adjacent v.
Hypothesis n_gt0 : (0 < n)%N.
Hypothesis c_lt1 : c < 1.
Hypothesis m_ge0 : 0 <= m.
Hypothesis S3 : lemma_S3 adjacent v m.
Implicit Types (S T : {set V}) (x y : V) (f speed : {set V} -> R).

Local Notation free := (free adjacent).
Local Notation layer := (layer adjacent n).
Local Notation law := (uniform_law R adjacent n).

Let V_gt0 := vertices_gt0 R graph.
Let n_pos : 0 < n%:R :> R. Proof. by rewrite ltr0n. Qed.
Let slack_gt0 : 0 < 1 - c. Proof. by rewrite subr_gt0. Qed.

Let weight S : R := if independent adjacent S && (#|S| == n) then 1 else 0.

Let weightE S : weight S = (layer 0 S)%:R.
Proof. by rewrite /weight /Layers.layer addn0; case: ifP. Qed.

Let weight_ge0 S : 0 <= weight S.
Proof. by rewrite weightE ler0n. Qed.

Let weight_somewhere : exists S, 0 < weight S.
Proof.
have [S full _] := completion graph c_lt1 (layer_empty adjacent n).
by exists S; rewrite weightE full ltr01.
Qed.

Lemma uniform_ge0 S : 0 <= law S.
Proof. exact: (normalised_ge0 weight_ge0). Qed.

Lemma uniform_sum : \sum_S law S = 1.
Proof. by have [S] := weight_somewhere; apply: normalised_sum weight_ge0. Qed.

Lemma uniform_support S : (law S != 0) = layer 0 S.
Proof.
have [T /(normalised_eq0 weight_ge0) ->] := weight_somewhere.
by rewrite weightE pnatr_eq0 eqb0 negbK.
Qed.

Let mass := (\sum_S weight S)^-1.

Let mass_ge0 : 0 <= mass.
Proof. by rewrite invr_ge0 sumr_ge0. Qed.

Lemma uniform_mean f : mean law f = mass * \sum_(S | layer 0 S) f S.
Proof.
rewrite sum_indicator mulr_sumr; apply: eq_bigr => S _.
by rewrite -weightE [RHS]mulrCA [RHS]mulrA.
Qed.

(** A particle jumps to each vertex that the others, T, leave free, at rate [speed T]. *)
Definition moves speed S T : R :=
  \sum_(x in S) \sum_(y in free (S :\ x)) (T == y |: (S :\ x))%:R * speed (S :\ x).

Lemma moves_jumps speed S f :
  \sum_T moves speed S T * f T =
  \sum_(x in S) speed (S :\ x) * \sum_(y in free (S :\ x)) f (y |: (S :\ x)).
Proof.
under eq_bigr do rewrite mulr_suml; rewrite exchange_big; apply: eq_bigr => x _ /=.
under eq_bigr do rewrite mulr_suml; rewrite exchange_big mulr_sumr; apply: eq_bigr => y _ /=.
by under eq_bigr do rewrite -mulrA; rewrite sum_delta.
Qed.

Lemma moves_flow speed F :
  flow law (moves speed) F = mass * \sum_(T | layer 1 T)
    speed T * \sum_(x in free T) \sum_(y in free T) F (x |: T) (y |: T).
Proof.
rewrite /flow uniform_mean; congr (_ * _); under eq_bigr do rewrite moves_jumps.
rewrite (sum_layer n graph); apply: eq_bigr => T _; rewrite mulr_sumr.
by apply: eq_bigr => x /add_remove ->.
Qed.

Lemma moves_reversible speed : reversible law (moves speed).
Proof.
apply: reversible_of_flow => F; rewrite !moves_flow; congr (_ * _).
by apply: eq_bigr => T _; rewrite exchange_big.
Qed.

Let heat_bath := moves (fun T => #|free T|%:R^-1).

Lemma heat_bath_ge0 S T : 0 <= heat_bath S T.
Proof. by do 2![apply: sumr_ge0 => ? _]; rewrite divr_ge0 ?ler0n. Qed.

Lemma heat_bath_irreducible f :
  dirichlet law heat_bath f = 0 -> forall S T, law S != 0 -> law T != 0 -> f S = f T.
Proof.
move=> flat S S'; rewrite !uniform_support; apply: (constant_on_layer graph c_lt1 _ n_gt0).
move=> T y x short yT xT; apply: (dirichlet_eq0 uniform_ge0 heat_bath_ge0 flat).
  by rewrite uniform_support (layer_add graph).
rewrite gt_eqF //; apply: lt_le_trans (term_le_sum _ (setU11 x T)); last first.
  by move=> z; apply: sumr_ge0 => ? _; rewrite divr_ge0 ?ler0n.
rewrite (add_remove xT); apply: lt_le_trans (term_le_sum _ yT); last first.
  by move=> z; rewrite divr_ge0 ?ler0n.
by rewrite eqxx divr_gt0 ?ltr0n //; apply/card_gt0P; exists x.
Qed.

Let sigma := m * c / (1 - c) / n%:R.

Let sigma_ge0 : 0 <= sigma.
Proof. by rewrite !divr_ge0 ?(ltW slack_gt0) ?mulr_ge0 ?invr_ge0 ?ler0n. Qed.

Section Curvature.
Variable f : {set V} -> R.

Let local_mean T := average (free T) (fun y => f (y |: T)).
Let residual T x := f (x |: T) - local_mean T.
Let energy := \sum_(T | layer 1 T) \sum_(x in free T) residual T x ^+ 2.

Let energy_ge0 : 0 <= energy.
Proof. by do 2![apply: sumr_ge0 => ? _]; apply: sqr_ge0. Qed.

Lemma heat_bath_generator S :
  layer 0 S -> generator heat_bath f S = - \sum_(x in S) (f S - local_mean (S :\ x)).
Proof.
case/andP=> valid _; rewrite /generator moves_jumps -sumrN; apply: eq_bigr => x xS.
rewrite sumrB sum_const /local_mean /average; field.
by rewrite pnatr_eq0 -lt0n; apply/card_gt0P; exists x; apply: free_remove.
Qed.

Lemma heat_bath_dirichlet : dirichlet law heat_bath f = mass * energy.
Proof.
rewrite (dirichlet_generator (moves_reversible _)) uniform_mean -mulrN -sumrN; congr (_ * _).
under eq_bigr => S /heat_bath_generator -> do rewrite mulrN opprK mulr_sumr.
rewrite (sum_layer n graph); apply: eq_bigr => T _.
transitivity (\sum_(x in free T) (residual T x ^+ 2 + local_mean T * residual T x)).
  by apply: eq_bigr => x /add_remove ->; rewrite /residual; ring.
by rewrite big_split /= -mulr_sumr sum_centred mulr0 addr0.
Qed.

Let products T := pairs adjacent (free T) (fun x y => residual (x |: T) y * residual (y |: T) x).
Let squares T := pairs adjacent (free T) (fun x y => residual (x |: T) y ^+ 2).

Lemma heat_bath_norm :
  \sum_(S | layer 0 S) generator heat_bath f S ^+ 2 = energy + \sum_(T | layer 2 T) products T.
Proof.
under eq_bigr => S /heat_bath_generator -> do rewrite sqrrN sqr_sum.
rewrite big_split /= !(sum_layer n graph 0); congr (_ + _).
  by apply: eq_bigr => T _; apply: eq_bigr => x /add_remove ->.
transitivity (\sum_(T | layer 1 T) \sum_(x in T) \sum_(y in free T)
                residual T y * (f (y |: T) - local_mean ((y |: T) :\ x))).
  by apply: eq_bigr => T _; rewrite [RHS]exchange_big; apply: eq_bigr => y /add_remove ->.
rewrite (sum_layer_pairs n graph); apply: eq_bigr => T _; apply: eq_bigr => x xT.
apply: eq_bigr => y; rewrite -free_add => yT.
by rewrite setUCA (add_remove (free_swap graph xT yT)).
Qed.

Lemma sum_squares : \sum_(T | layer 2 T) squares T <= n%:R * energy.
Proof.
rewrite -(sum_layer_pairs n graph (fun T _ y => residual T y ^+ 2)) mulr_sumr.
apply: ler_sum => T /layer_le small; rewrite sum_const ler_wpmul2r ?ler_nat //.
by apply: sumr_ge0 => x _; apply: sqr_ge0.
Qed.

Lemma products_bound T : sigma <= 1 -> layer 2 T -> 0 <= products T + sigma * squares T.
Proof.
move=> sigma_le1 short; rewrite /products /squares /residual /local_mean /pairs.
under eq_bigr do under eq_bigr do rewrite !free_add.
under [X in sigma * X]eq_bigr do under eq_bigr do rewrite free_add.
apply: (two_particles (F := fun x y => f (y |: (x |: T))) graph S3) => // [x y|x xT].
  by rewrite setUCA.
rewrite -free_add; have := free_volume R graph (layer_le (layer_add graph short xT)).
move/(ler_wpmul2l sigma_ge0) => volume; apply: (le_by volume (lexx 0)).
rewrite /sigma; set slack := 1 - c; rewrite /GraphClaims.c; field.
by rewrite !gt_eqF.
Qed.

Lemma heat_bath_curvature :
  (1 - n%:R * sigma) * dirichlet law heat_bath f <=
  mean law (fun S => generator heat_bath f S ^+ 2).
Proof.
rewrite heat_bath_dirichlet uniform_mean mulrCA ler_wpmul2l //.
have [sigma_le1|/ltW sigma_ge1] := lerP sigma 1; last first.
  apply: le_trans (sumr_ge0 _ (fun S _ => sqr_ge0 _)).
  by rewrite mulr_le0_ge0 // subr_le0 mulr_ege1 ?ler1n.
have := sumr_ge0 (index_enum _) (fun T => @products_bound T sigma_le1).
rewrite heat_bath_norm big_split -mulr_sumr /= => bound.
apply: (le_by bound (ler_wpmul2l sigma_ge0 sum_squares)).
by set P := \sum_(T | _) products T; set Q := \sum_(T | _) squares T; ring.
Qed.

End Curvature.

Lemma heat_bath_gap : has_gap law heat_bath (1 - n%:R * sigma).
Proof.
exact: (bochner uniform_ge0 uniform_sum heat_bath_ge0 (moves_reversible _)
                heat_bath_irreducible heat_bath_curvature).
Qed.

Lemma single_particleE : single_particle R adjacent n = moves (fun=> (n%:R * #|V|%:R)^-1).
Proof. by []. Qed.

Lemma comparison f :
  (1 - c) / n%:R * dirichlet law heat_bath f <= dirichlet law (single_particle R adjacent n) f.
Proof.
rewrite single_particleE !dirichletE !moves_flow mulrA ler_wpmul2r ?invr_ge0 ?ler0n //.
rewrite mulrCA ler_wpmul2l // mulr_sumr; apply: ler_sum => T /layer_le small.
rewrite mulrA ler_wpmul2r //; first by do 2![apply: sumr_ge0 => ? _]; apply: sqr_ge0.
rewrite ler_pdivr_mulr ?ltr0n ?(free_gt0 graph c_lt1) // ler_pdivl_mull ?mulr_gt0 //.
by rewrite mulrC mulrA divfK ?gt_eqF // (free_volume R graph).
Qed.

Lemma single_particle_gap : has_gap law (single_particle R adjacent n) ((1 - c - m * c) / n%:R).
Proof.
have [law_ge0 [law_sum [_ poincare]]] := heat_bath_gap.
do 3!split=> //; first by rewrite single_particleE; apply: moves_reversible.
move=> f; apply: le_trans (comparison f).
have -> : (1 - c - m * c) / n%:R = (1 - c) / n%:R * (1 - n%:R * sigma).
  by rewrite /sigma; field; rewrite !gt_eqF.
by rewrite -[X in X <= _]mulrA ler_wpmul2l // ltW ?divr_gt0.
Qed.

End SingleParticle.

Theorem theorem_A (R : realFieldType) (V : finType) (adjacent : rel V) v n (m : R) :
  Theorem_A adjacent v n m.
Proof. exact: single_particle_gap. Qed.
