(** An example that meets every hypothesis: 10 particles on a cycle of 45
    vertices. Here v = 3, c = 2/3 and m = 1/3. With m = 1, which holds on every
    graph, both gaps would be negative. The far pairs matter too: without them,
    theta would be 0 at best for this Lambda. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp ring.
From Hdcert.graph Require Import GraphClaims Sums BirthDeath Occupancy SingleParticle.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition cycle45 (x y : 'Z_45) := (y == x + 1) || (y == x - 1).

Lemma chi_shift (z a b : 'Z_45) : chi cycle45 (z + a) (z + b) = chi cycle45 a b.
Proof. by rewrite /chi /cycle45 -!addrA !(inj_eq (addrI z)). Qed.

Lemma sum_zone (M : zmodType) z (F : 'Z_45 -> M) :
  \sum_(x in zone cycle45 z) F x = F (z - 1) + F (z + 0) + F (z + 1).
Proof.
rewrite -big_enum (perm_big [seq z + a | a <- [:: -1; 0; 1]]).
  by rewrite big_map !big_cons big_nil Monoid.mulm1 Monoid.mulmA.
apply: uniq_perm; rewrite ?enum_uniq ?(map_inj_uniq (addrI z)) // => x.
by rewrite mem_enum !inE /chi /cycle45 addr0 -orbA orbC -orbA (eq_sym z).
Qed.

Lemma card_zone45 z : #|zone cycle45 z| = 3%N.
Proof.
by apply/eqP; rewrite -(eqr_nat [numDomainType of int]) -sumr_const sum_zone.
Qed.

Lemma cycle45_is_graph : is_graph cycle45 3.
Proof.
split; first by rewrite card_ord.
split; first by move=> x y; rewrite /cycle45 orbC ![_ == _ - 1]eq_sym !subr_eq.
split; last by move=> z; rewrite card_zone45.
by move=> x; rewrite /cycle45 -{1 3}[x]addr0 !(inj_eq (addrI x)).
Qed.

Section Example.
Variable R : realFieldType.

Lemma cycle45_c : c R [finType of 'Z_45] 3 10 = 2 / 3.
Proof. by rewrite /c card_ord -[(Zp_trunc 45).+2]/45%N; field. Qed.

(** The form of chi plus the identity is the sum of (phi x + phi (x + 1))^2. *)
Lemma cycle45_S3 : lemma_S3 cycle45 3 (1 / 3 : R).
Proof.
move=> phi; pose edge x := phi x * phi (x + 1).
have shift (F : 'Z_45 -> R) : \sum_(x : 'Z_45) F (x + 1) = \sum_x F x.
  by rewrite [RHS](reindex_inj (addIr (1 : 'Z_45))).
have row x : \sum_y (chi cycle45 x y)%:R * phi x * phi y = edge (x - 1) + phi x ^+ 2 + edge x.
  transitivity (\sum_(y in zone cycle45 x) phi x * phi y).
    by rewrite [RHS]sum_indicator; apply: eq_bigr => y _; rewrite inE mulrA.
  by rewrite sum_zone addr0 /edge subrK mulrC.
rewrite (eq_bigr _ (fun x _ => row x)) !big_split /= -(shift (fun x => edge (x - 1))).
under [X in X + _ + _]eq_bigr do rewrite addrK.
have : 0 <= \sum_x (phi x + phi (x + 1)) ^+ 2 by apply: sumr_ge0 => x _; apply: sqr_ge0.
under eq_bigr do rewrite sqrrD mulr2n -/(edge _).
rewrite !big_split /= (shift (fun x => phi x ^+ 2)) => squares.
apply: (le_by squares (lexx 0)).
by move: (\sum_x edge x) (\sum_x phi x ^+ 2) => edges norm; field.
Qed.

(** Equality holds for the whole zone, and for two adjacent vertices. *)
Lemma cycle45_S4 : lemma_S4 cycle45 3 (2 : R) (29 / 42) (5 / 7).
Proof.
move=> z T part /=; set far := \sum_(x in T) _.
suff bound : 2 * #|T|%:R <= 4 + far.
  have scale : 0 <= 2 / 21 :> R by rewrite divr_ge0 ?ler0n.
  by apply: (le_by (ler_wpmul2l scale bound) (lexx 0)); move: #|T| => ?; field.
have [small|large] := leqP #|T| 2.
  rewrite ler_paddr -?natrM ?ler_nat ?(leq_mul (leqnn 2) small) //.
  by do 2![apply: sumr_ge0 => ? _]; apply: ler0n.
have /eqP whole : T == zone cycle45 z by rewrite eqEcard part card_zone45.
rewrite /far whole card_zone45 !sum_zone !chi_shift.
by rewrite -!natrD -natrM ler_nat.
Qed.

Theorem cycle45_single_particle :
  has_gap (uniform_law R cycle45 10) (single_particle R cycle45 10) (1 / 90).
Proof.
have -> : 1 / 90 = (1 - 2 / 3 - 1 / 3 * (2 / 3)) / 10 :> R by field.
rewrite -cycle45_c; apply: (theorem_A cycle45_is_graph _ _ _ cycle45_S3) => //.
  by rewrite cycle45_c ltr_pdivr_mulr ?mul1r ?ltr_nat ?ltr0n.
by rewrite divr_ge0 ?ler01 ?ler0n.
Qed.

Theorem cycle45_birth_death :
  has_gap (hard_core_law cycle45 3 10 (2 : R)) (birth_death cycle45 3 10 2) (1 / 3).
Proof.
have -> : 1 / 3 = 1 - 1 / 3 * 2 :> R by field.
apply: (theorem_B_gap 10 cycle45_is_graph _ _ cycle45_S3); first by rewrite ltr0n.
by rewrite divr_ge0 ?ler01 ?ler0n.
Qed.

Theorem cycle45_occupancy :
  \sum_(S : {set 'Z_45} | #|S| == 10%N) hard_core_law cycle45 3 10 (2 : R) S >= 4 / 63.
Proof.
have -> : 4 / 63 = 1 - (29 / 42 + 5 / 7) * (2 / 3) :> R by field.
rewrite -cycle45_c; apply: (theorem_B_occupancy 10 cycle45_is_graph _ _ cycle45_S4).
  by rewrite ltr0n.
have excess : 0 <= 3 / 14 :> R by rewrite divr_ge0 ?ler0n.
by apply: (le_by excess (lexx 0)); field.
Qed.

End Example.
