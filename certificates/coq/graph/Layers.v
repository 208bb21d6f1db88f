(** Layer j holds the independent sets that are j particles short of n. When
    c < 1, moves of one particle connect layer 0. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum.
From Hdcert.graph Require Import GraphClaims Sums Configurations.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Layers.
Variables (R : realFieldType) (V : finType) (adjacent : rel V) (v n : nat).
Hypothesis graph : is_graph adjacent v.
Implicit Types (S T : {set V}) (x y z : V).

Local Notation free := (free adjacent).
Local Notation c := (c R V v n).

Definition layer j S := independent adjacent S && (#|S| + j == n)%N.

Lemma layer_card j S : layer j S -> (#|S| + j)%N = n.
Proof. by case/andP=> _ /eqP. Qed.

Lemma layer_le j S : layer j S -> (#|S| <= n)%N.
Proof. by move/layer_card <-; apply: leq_addr. Qed.

Lemma layer_empty : layer n set0.
Proof. by rewrite /layer independent0 cards0 add0n eqxx. Qed.

Lemma layer_add j S x : layer j.+1 S -> x \in free S -> layer j (x |: S).
Proof.
by case/andP=> valid size xS; rewrite /layer (independent_add graph) // (card_add xS) addSnnS.
Qed.

Lemma sum_layer j (F : {set V} -> V -> R) :
  \sum_(S | layer j S) \sum_(x in S) F S x =
  \sum_(S | layer j.+1 S) \sum_(x in free S) F (x |: S) x.
Proof.
have inside (b : bool) (A : {set V}) (g : V -> R) :
    (if b then \sum_(x in A) g x else 0) = \sum_(x in A) if b then g x else 0.
  by case: b; rewrite // big1.
rewrite !big_mkcondr /=; under eq_bigr do rewrite inside.
rewrite (sum_particles graph); apply: eq_bigr => S _; rewrite inside.
by apply: eq_bigr => x /card_add ->; rewrite addSnnS.
Qed.

Lemma sum_layer_pairs (F : {set V} -> V -> V -> R) :
  \sum_(S | layer 1 S) \sum_(x in S) \sum_(y in free S) F S x y =
  \sum_(S | layer 2 S) pairs adjacent (free S) (fun x y => F (x |: S) x y).
Proof. by rewrite sum_layer; do 2![apply: eq_bigr => ? _]; rewrite free_add. Qed.

Lemma free_volume S : (#|S| <= n)%N -> (1 - c) * #|V|%:R <= #|free S|%:R.
Proof.
move=> small; rewrite mulrBl mul1r divfK ?gt_eqF ?(vertices_gt0 R graph) //.
rewrite ler_subl_addr -natrM -natrD ler_nat (leq_trans (card_free graph S)) //.
by rewrite leq_add2l leq_mul.
Qed.

Hypothesis c_lt1 : c < 1.

Lemma free_gt0 S : (#|S| <= n)%N -> (0 < #|free S|)%N.
Proof.
move/free_volume; rewrite -(ltr0n R); apply: lt_le_trans.
by rewrite mulr_gt0 ?subr_gt0 ?(vertices_gt0 R graph).
Qed.

Lemma completion j T : layer j T -> exists2 S, layer 0 S & T \subset S.
Proof.
elim: j T => [|j IH] T short; first by exists T.
have /card_gt0P[x xT] := free_gt0 (layer_le short).
have [S full /subUsetP[_ TS]] := IH _ (layer_add short xT).
by exists S.
Qed.

Lemma next_particle j T S :
  layer j.+1 T -> layer 0 S -> T \subset S -> exists2 x, x \in free T & x |: T \subset S.
Proof.
move=> short full TS; have /properP[_ [x xS xT]] : T \proper S.
  by rewrite properEcard TS -[#|S|]addn0 (layer_card full) -(layer_card short) addnS ltnS leq_addr.
exists x; last by rewrite subUset sub1set xS.
have /andP[valid _] := full; have /freeP far := free_remove valid xS.
by apply/freeP => y yT; rewrite far // !inE (subsetP TS) // (memPn xT).
Qed.

Variable f : {set V} -> R.
Hypothesis one_move :
  forall T x y, layer 1 T -> x \in free T -> y \in free T -> f (x |: T) = f (y |: T).

(** By induction on the number of particles outside T. Any two free vertices x
    and y are compatible with a third, z, which joins the two families. *)
Lemma constant_above j T S S' :
  layer j.+1 T -> layer 0 S -> layer 0 S' -> T \subset S -> T \subset S' -> f S = f S'.
Proof.
elim: j T S S' => [|j IH] T S S' short full full' TS TS';
  have [x xT xS] := next_particle short full TS;
  have [y yT yS'] := next_particle short full' TS'.
  have same (A B : {set V}) : layer 0 A -> layer 0 B -> A \subset B -> A = B.
    move=> /layer_card sizeA /layer_card sizeB AB; apply/eqP.
    by rewrite eqEcard AB -(leq_add2r 0) sizeA sizeB leqnn.
  by rewrite -(same _ _ _ full xS) -?(same _ _ _ full' yS') ?layer_add //; apply: one_move.
have /free_gt0/card_gt0P[z] : (#|y |: (x |: T)| <= n)%N.
  by rewrite cardsU1 (card_add xT) -(layer_card short) !addnS; case: (_ \notin _);
    rewrite !ltnS ?leq_addr // leqW ?leq_addr.
move=> z_free; have zx : z \in free (x |: T) by move: z_free; rewrite free_add => /setIdP[].
have zy : z \in free (y |: T) by move: z_free; rewrite setUCA free_add => /setIdP[].
have zT : z \in free T by move: zx; rewrite free_add => /setIdP[].
have through w U : w \in free T -> z \in free (w |: T) -> layer 0 U -> w |: T \subset U ->
    exists2 U', layer 0 U' & z |: T \subset U' /\ f U = f U'.
  move=> wT zw fullU wU; have [U' fullU'] := completion (layer_add (layer_add short wT) zw).
  move=> sub; exists U' => //; split; first by apply: subset_trans sub; rewrite setUS ?subsetUr.
  by apply: IH (layer_add short wT) _ _ wU (subset_trans (subsetUr _ _) sub).
have [U fullU [zU ->]] := through x S xT zx full xS.
have [U' fullU' [zU' ->]] := through y S' yT zy full' yS'.
exact: IH (layer_add short zT) fullU fullU' zU zU'.
Qed.

Lemma constant_on_layer S S' : (0 < n)%N -> layer 0 S -> layer 0 S' -> f S = f S'.
Proof.
move=> n_gt0 full full'; apply: (@constant_above n.-1 set0); rewrite ?sub0set //.
by rewrite prednK ?layer_empty.
Qed.

End Layers.
