(** The occupancy in Theorem B: the chance of n particles is at least theta. The
    balance of deaths and births replaces the conditioning of the paper proof. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ring.
From Hdcert.graph Require Import GraphClaims Sums Configurations BirthDeath.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Occupancy.
Variables (R : realFieldType) (V : finType) (adjacent : rel V) (v n : nat) (Lambda alpha beta : R).
Hypothesis graph : is_graph adjacent v.
Hypothesis Lambda_gt0 : 0 < Lambda.
Hypothesis beta_ge_half : 1 / 2 <= beta.
Hypothesis S4 : lemma_S4 adjacent v Lambda alpha beta.
Implicit Types (S T : {set V}) (x y z : V).

Local Notation births := (births adjacent n).
Local Notation lambda := (lambda v Lambda).
Local Notation law := (hard_core_law adjacent v n Lambda).
Local Notation N := (cover_count adjacent).

Let law_ge0 := hard_core_ge0 n graph Lambda_gt0.
Let law_sum := hard_core_sum n graph Lambda_gt0.
Let v_neq0 : v%:R != 0 :> R := lt0r_neq0 (v_gt0 R graph).

Let far T := pairs adjacent T (fun _ _ => 1 : R).

Lemma local_inequality z T : T \subset zone adjacent z ->
  0 <= alpha * Lambda - 1 + (beta - 1) * lambda * #|T|%:R + (beta - 1 / 2) * lambda ^+ 2 * far T.
Proof.
move/S4 => /= bound; rewrite /far pairsE.
under eq_bigr do under eq_bigr do rewrite mulr1.
by apply: (le_by bound (lexx 0)); move: (\sum_(x in T) _) => ?; rewrite /GraphClaims.lambda; field.
Qed.

Lemma beta_ge0 : 0 <= beta.
Proof. by rewrite (le_trans _ beta_ge_half) // divr_ge0 ?ler01 ?ler0n. Qed.

Lemma alpha_ge0 : 0 <= alpha.
Proof.
have [/card_gt0P[z _] _] := graph; have := local_inequality (sub0set (zone adjacent z)).
rewrite /far pairs0 cards0 !mulr0 !addr0 subr_ge0 => /(le_trans ler01).
by rewrite pmulr_lge0.
Qed.

Section Zone.
Variable z : V.

Let open S := births S :&: zone adjacent z.

(** Deaths balance births within the zone of z. *)
Lemma balance_zone k (h : {set V} -> R) :
  k.+1%:R * mean law (fun S => (N z S == k.+1)%:R * h S) =
  lambda * mean law (fun S => (N z S == k)%:R * \sum_(x in open S) h (x |: S)).
Proof.
have in_zone (A : {set V}) (g : V -> R) :
    \sum_(x in A :&: zone adjacent z) g x = \sum_(x in A) if x \in zone adjacent z then g x else 0.
  by rewrite -big_mkcondr; apply: eq_bigl => x; rewrite inE.
rewrite -meanZ (@eq_mean _ _ _ _ (fun S =>
  \sum_(x in S) if x \in zone adjacent z then (N z S == k.+1)%:R * h S else 0)) => [|S]; last first.
  by rewrite -in_zone sum_const -/(N z S); case: eqP => [->|_]; rewrite ?mul0r ?mulr0.
rewrite balance //; congr (_ * _); apply: eq_mean => S.
rewrite -in_zone mulr_sumr; apply: eq_bigr => x /setIP[/births_free/free_notin xS xz].
by rewrite /cover_count setIUl (setIidPl _) ?sub1set // cardsU1 inE (negbTE xS).
Qed.

(** The part T of the paper proof, or nothing unless the zone is empty and two more fit. *)
Let part S := if N z S == 0%N then twins adjacent n S :&: zone adjacent z else set0.

Lemma one_in_zone :
  mean law (fun S => (N z S == 1%N)%:R * (#|S| < n)%:R) = lambda * mean law (fun S => #|part S|%:R).
Proof.
rewrite -[LHS]mul1r (balance_zone 0); congr (_ * _); apply: eq_mean => S.
under eq_bigr => x /setIP[/births_free/card_add -> _] do [].
rewrite sum_const /part /twins /open /GraphClaims.births.
case: eqP => _; last by rewrite mul0r cards0.
by case: (ltnP #|S|.+1) => [/ltnW ->|_]; rewrite ?set0I ?cards0 ?mulr0 // mul1r mulr1.
Qed.

Lemma two_in_zone :
  2 * mean law (fun S => (N z S == 2%N)%:R * 1) = lambda ^+ 2 * mean law (fun S => far (part S)).
Proof.
rewrite (balance_zone 1) expr2 -[RHS]mulrA; congr (_ * _).
rewrite -[LHS]mul1r (balance_zone 0); congr (_ * _); apply: eq_mean => S.
rewrite /part /far; case: eqP => _; last by rewrite mul0r pairs0.
rewrite mul1r /twins /open; case: ifP => [room|full]; last first.
  rewrite set0I pairs0 big1 // => x /setIP[/births_free xS _].
  by rewrite /GraphClaims.births (card_add xS) full set0I big_set0.
rewrite /GraphClaims.births (ltnW room); apply: eq_bigr => x /setIP[xS _].
by rewrite (card_add xS) room free_add /compatible !setIdE setIAC.
Qed.

Let vacant S : R := (z \in births S)%:R.

Lemma vacantE S : vacant S = ((N z S == 0%N) && (#|S| < n)%N)%:R.
Proof.
by rewrite /vacant (cover_count_eq0 graph) andbC /GraphClaims.births; case: ifP; rewrite ?in_set0.
Qed.

Lemma part_inequality S :
  0 <= (alpha * Lambda - 1) * vacant S + (beta - 1) * lambda * #|part S|%:R
       + (beta - 1 / 2) * lambda ^+ 2 * far (part S).
Proof.
rewrite vacantE /part; case: andP => [[-> _]|occupied].
  by rewrite mulr1 (@local_inequality z) ?subsetIr.
rewrite (_ : (if _ then _ else _) = set0); first by rewrite /far pairs0 cards0 !mulr0 !addr0.
rewrite /twins; case: ifP => // empty; case: ifP => [/ltnW room|_]; last exact: set0I.
by case: occupied.
Qed.

(** Three or more particles in the zone only help. *)
Lemma drop_terms S :
  (#|S| < n)%:R + (alpha * Lambda - 1) * vacant S
    + (beta - 1) * ((N z S == 1%N)%:R * (#|S| < n)%:R)
    + (beta - 1 / 2) * (2 * ((N z S == 2%N)%:R * 1))
  <= alpha * Lambda * vacant S + beta * (N z S)%:R.
Proof.
have room_le1 : (#|S| < n)%:R <= 1 :> R by rewrite lern1 leq_b1.
rewrite vacantE; case: (N z S) => [|[|[|k]]] /=.
- by apply: (le_by (lexx 0) (lexx 0)); ring.
- by apply: (le_by (ler_wpmul2l beta_ge0 room_le1) (lexx 0)); ring.
- by apply: (le_by room_le1 (lexx 0)); field.
- have two_le : 2 <= k.+3%:R :> R by rewrite ler_nat.
  by apply: (le_by room_le1 (ler_pmul _ (ler0n _ 2) beta_ge_half two_le));
    [rewrite divr_ge0 ?ler01 ?ler0n | field].
Qed.

Lemma zone_inequality :
  mean law (fun S => (#|S| < n)%:R) <=
  mean law (fun S => alpha * Lambda * (z \in births S)%:R + beta * (N z S)%:R).
Proof.
have := ler_mean law_ge0 (fun S _ => drop_terms S); apply: le_trans.
rewrite 3!meanD (meanZ _ (alpha * Lambda - 1)) (meanZ _ (beta - 1)) (meanZ _ (beta - 1 / 2)).
rewrite (meanZ _ 2) one_in_zone two_in_zone.
have := mean_ge0 law_ge0 (fun S _ => part_inequality S).
rewrite 2!meanD !meanZ => bound.
by apply: (le_by bound (lexx 0)); do ![move: (mean _ _) => ?]; ring.
Qed.

End Zone.

Lemma mean_births : lambda * mean law (fun S => #|births S|%:R) = mean law (fun S => #|S|%:R).
Proof.
under eq_mean do rewrite -sumr_const.
by rewrite -(balance n graph Lambda_gt0 (fun _ _ => 1)); apply: eq_mean => S; rewrite sumr_const.
Qed.

(** Sum over the zones. *)
Lemma chance_of_room : mean law (fun S => (#|S| < n)%:R) <= (alpha + beta) * c R V v n.
Proof.
rewrite /c mulrA ler_pdivl_mulr ?(vertices_gt0 R graph) // [X in X <= _]mulr_natr -sumr_const.
apply: le_trans (ler_sum _ (fun z _ => zone_inequality z)) _; rewrite -mean_sum.
apply: (@le_trans _ _ (mean law (fun S =>
  alpha * v%:R * (lambda * #|births S|%:R) + beta * v%:R * #|S|%:R))).
  apply: (ler_mean law_ge0) => S _; rewrite big_split -!mulr_sumr /=.
  have -> : \sum_z (z \in births S)%:R = #|births S|%:R :> R.
    by rewrite -sumr_const [RHS]sum_indicator; apply: eq_bigr => z _; rewrite mulr1.
  apply: ler_add; first by rewrite -!mulrA (mulrCA v%:R) mulVKf.
  by rewrite -mulrA ler_wpmul2l ?beta_ge0 // -natr_sum -natrM ler_nat mulnC sum_cover_count.
rewrite meanD !meanZ mean_births -!mulrDl -mulrA [v%:R * _]mulrC.
rewrite ler_wpmul2l ?addr_ge0 ?alpha_ge0 ?beta_ge0 // ler_wpmul2r ?ler0n //.
rewrite -[X in _ <= X](mean_const law_sum); apply: (ler_mean law_ge0) => S.
by rewrite hard_core_support // ler_nat => /andP[].
Qed.

Lemma chance_of_full : \sum_(S : {set V} | #|S| == n) law S = 1 - mean law (fun S => (#|S| < n)%:R).
Proof.
rewrite -[X in X - _](mean_const law_sum) -meanB sum_indicator.
under eq_bigr do rewrite mulrC.
apply: eq_mean_on => S; rewrite hard_core_support // => /andP[_].
by case: ltngtP; rewrite //= ?subrr ?subr0.
Qed.

End Occupancy.

Theorem theorem_B_occupancy (R : realFieldType) (V : finType) (adjacent : rel V) v n
    (Lambda alpha beta : R) :
  Theorem_B_occupancy adjacent v n Lambda alpha beta.
Proof.
move=> graph Lambda_gt0 beta_ge_half S4.
by rewrite chance_of_full // ler_sub // chance_of_room.
Qed.
