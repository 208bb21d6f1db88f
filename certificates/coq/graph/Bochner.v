(** The Bochner method for a reversible chain on a finite set: if
    |L g|^2 >= b E(g) for every g, and only constants have E(g) = 0, then the
    gap is at least b. Solving Poisson's equation replaces the spectral theorem,
    so that any ordered field will do. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix mxalgebra ring.
From Hdcert.graph Require Import GraphClaims Sums.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma injective_solvable (F : fieldType) (X : finType) (A : X -> X -> F) :
  (forall g, (forall s, \sum_t A s t * g t = 0) -> forall s, g s = 0) ->
  forall f, exists g, forall s, \sum_t A s t * g t = f s.
Proof.
move=> injective_A f.
pose M : 'M_#|X| := \matrix_(i, j) A (enum_val j) (enum_val i).
have apply_M (u : 'rV_#|X|) s : \sum_t A s t * u 0 (enum_rank t) = (u *m M) 0 (enum_rank s).
  rewrite mxE (reindex _ (onW_bij _ (@enum_rank_bij X))).
  by apply: eq_bigr => t _; rewrite mxE !enum_rankK mulrC.
have unit_M : M \in unitmx.
  rewrite -row_free_unit; apply: inj_row_free => u uM0; apply/rowP => i.
  rewrite mxE -(enum_valK i); apply: (injective_A (fun t => u 0 (enum_rank t))) => s.
  by rewrite apply_M uM0 mxE.
exists (fun t => (\row_i f (enum_val i) *m invmx M) 0 (enum_rank t)) => s.
by rewrite apply_M mulmxKV // mxE enum_rankK.
Qed.

Section Chain.
Variables (R : realFieldType) (State : finType).
Variables (law : State -> R) (rate : State -> State -> R).
Implicit Types (f g : State -> R) (F G : State -> State -> R).

Definition generator f s := \sum_t rate s t * (f t - f s).

(** The mean, per unit of time, of F summed over the jumps. *)
Definition flow F := mean law (fun s => \sum_t rate s t * F s t).

Definition reversible := forall s t, law s * rate s t = law t * rate t s.

Lemma flowE F : flow F = \sum_s \sum_t law s * rate s t * F s t.
Proof. by apply: eq_bigr => s _; rewrite mulr_sumr; apply: eq_bigr => t _; rewrite mulrA. Qed.

Lemma eq_flow F G : (forall s t, F s t = G s t) -> flow F = flow G.
Proof. by move=> FG; apply: eq_mean => s; apply: eq_bigr => t _; rewrite FG. Qed.

Lemma flowD F G : flow (fun s t => F s t + G s t) = flow F + flow G.
Proof.
by rewrite -meanD; apply: eq_mean => s; rewrite -big_split; apply: eq_bigr => t _; rewrite mulrDr.
Qed.

Lemma flowZ a F : flow (fun s t => a * F s t) = a * flow F.
Proof.
by rewrite -meanZ; apply: eq_mean => s; rewrite mulr_sumr; apply: eq_bigr => t _; rewrite mulrCA.
Qed.

Lemma dirichletE f : dirichlet law rate f = flow (fun s t => (f t - f s) ^+ 2) / 2.
Proof. by []. Qed.

Lemma reversible_of_flow : (forall F, flow F = flow (fun s t => F t s)) -> reversible.
Proof.
move=> symmetric_flow s t.
have one_jump a b : flow (fun s t => (t == b)%:R * (s == a)%:R) = law a * rate a b.
  rewrite flowE -(sum_delta a (fun s => law s * rate s b)); apply: eq_bigr => s' _.
  rewrite -(sum_delta b (fun t => (s' == a)%:R * (law s' * rate s' t))).
  by apply: eq_bigr => t' _; ring.
by rewrite -!one_jump symmetric_flow; apply: eq_flow => ? ?; rewrite mulrC.
Qed.

Hypothesis law_ge0 : forall s, 0 <= law s.
Hypothesis law_sum : \sum_s law s = 1.
Hypothesis rate_ge0 : forall s t, 0 <= rate s t.
Hypothesis chain_reversible : reversible.

Lemma dirichlet_ge0 f : 0 <= dirichlet law rate f.
Proof.
rewrite divr_ge0 ?ler0n // mean_ge0 // => s _.
by apply: sumr_ge0 => t _; rewrite mulr_ge0 ?sqr_ge0.
Qed.

Lemma dirichlet_eq0 f s t :
  dirichlet law rate f = 0 -> law s != 0 -> rate s t != 0 -> f t = f s.
Proof.
move=> /eqP; rewrite dirichletE mulf_eq0 invr_eq0 pnatr_eq0 orbF flowE pair_bigA /=.
rewrite psumr_eq0 => [/allP/(_ (s, t) (mem_index_enum _)) /=|? _]; last first.
  by rewrite mulr_ge0 ?sqr_ge0 ?mulr_ge0.
by rewrite !mulf_eq0 orbb subr_eq0 => /orP[/orP[]->|/eqP].
Qed.

(** Summation by parts. *)
Lemma flow_gradients f g :
  flow (fun s t => (f t - f s) * (g t - g s)) = - (2) * mean law (fun s => f s * generator g s).
Proof.
pose F s t := f s * (g t - g s).
have -> : mean law (fun s => f s * generator g s) = flow F.
  by apply: eq_mean => s; rewrite mulr_sumr; apply: eq_bigr => t _; rewrite mulrCA.
have reversed : flow (fun s t => F t s) = flow F.
  by rewrite !flowE exchange_big; do 2![apply: eq_bigr => ? _]; rewrite chain_reversible.
transitivity ((- 1) * (flow F + flow (fun s t => F t s))); last by rewrite reversed; ring.
by rewrite -flowD -flowZ; apply: eq_flow => s t; rewrite /F; ring.
Qed.

Lemma dirichlet_generator f :
  dirichlet law rate f = - mean law (fun s => f s * generator f s).
Proof. by rewrite dirichletE (flow_gradients f f); field. Qed.

Lemma mean_generator g : mean law (generator g) = 0.
Proof.
transitivity (mean law (fun s => 1 * generator g s)); first by rewrite meanZ mul1r.
apply: (@mulfI _ (- (2))); first by rewrite oppr_eq0 pnatr_eq0.
by rewrite -(flow_gradients (fun=> 1)) subrr flowZ mul0r mulr0.
Qed.

Hypothesis irreducible :
  forall g, dirichlet law rate g = 0 -> forall s t, law s != 0 -> law t != 0 -> g s = g t.

(** The map g |-> mean g - L g, made the identity off the law's support. *)
Let shifted g s := if law s == 0 then g s else mean law g - generator g s.

Lemma mean_shifted g : mean law (shifted g) = mean law g.
Proof.
rewrite (@eq_mean_on _ _ _ _ (fun s => mean law g - generator g s)) => [|s /negbTE law_s].
  by rewrite meanB mean_generator mean_const // subr0.
by rewrite /shifted law_s.
Qed.

Lemma shifted_injective g : (forall s, shifted g s = 0) -> forall s, g s = 0.
Proof.
move=> shifted0 s.
have mean0 : mean law g = 0 by rewrite -mean_shifted (eq_mean _ shifted0) mean_const.
have [law_s|law_s] := eqVneq (law s) 0; first by rewrite -(shifted0 s) /shifted law_s eqxx.
have /irreducible constant : dirichlet law rate g = 0.
  rewrite dirichlet_generator (@eq_mean_on _ _ _ _ (fun=> 0)) ?mean_const ?oppr0 // => t law_t.
  move/eqP: (shifted0 t); rewrite /shifted (negbTE law_t) mean0 subr_eq0 => /eqP <-.
  by rewrite mulr0.
by rewrite -mean0 -[LHS](mean_const law_sum); apply: eq_mean_on => t; apply: constant.
Qed.

Lemma poisson_equation f : exists g, forall s, law s != 0 -> generator g s = mean law f - f s.
Proof.
pose A s t := if law s == 0 then (t == s)%:R
              else law t - rate s t + (t == s)%:R * \sum_u rate s u.
have apply_A g s : \sum_t A s t * g t = shifted g s.
  rewrite /A /shifted; case: ifP => _; first exact: sum_delta.
  under eq_bigr do rewrite mulrDl mulrBl -mulrA.
  rewrite big_split sumrB /= sum_delta mulr_suml -addrA [- _ + _]addrC -opprB -sumrB.
  by congr (_ - _); apply: eq_bigr => t _; rewrite mulrBr.
have [|g solves] := @injective_solvable _ _ A _ f.
  by move=> g Ag0; apply: shifted_injective => s; rewrite -apply_A.
have {}solves s : f s = shifted g s by rewrite -apply_A.
exists g => s /negbTE law_s.
by rewrite (eq_mean _ solves) mean_shifted solves /shifted law_s subKr.
Qed.

(** With L g = mean f - f, expand 0 <= E(f - b g). *)
Theorem bochner b :
  (forall g, b * dirichlet law rate g <= mean law (fun s => generator g s ^+ 2)) ->
  has_gap law rate b.
Proof.
move=> curvature; do 3!split=> //; move=> f.
have [b_le0|/ltW b_ge0] := lerP b 0.
  by apply: le_trans (dirichlet_ge0 f); rewrite mulr_le0_ge0 ?variance_ge0.
have [g solves] := poisson_equation f.
have norm : mean law (fun s => generator g s ^+ 2) = variance law f.
  by apply: eq_mean_on => s /solves ->; ring.
have product : mean law (fun s => f s * generator g s) = - variance law f.
  rewrite -[RHS]add0r -(mulr0 (mean law f)) -(mean_generator g) -meanZ -meanB.
  by apply: eq_mean_on => s /solves ->; ring.
have expansion : dirichlet law rate (fun s => f s - b * g s) =
    dirichlet law rate f + b * (b * dirichlet law rate g)
    - b * flow (fun s t => (f t - f s) * (g t - g s)).
  rewrite !dirichletE (@eq_flow _ (fun s t => (f t - f s) ^+ 2 + b ^+ 2 * (g t - g s) ^+ 2
                                  + - (2 * b) * ((f t - f s) * (g t - g s)))) => [|s t].
    by rewrite !flowD (flowZ (b ^+ 2)) (flowZ (- (2 * b))); field.
  by ring.
apply: (le_by (dirichlet_ge0 (fun s => f s - b * g s)) (ler_wpmul2l b_ge0 (curvature g))).
by rewrite expansion flow_gradients product norm; ring.
Qed.

End Chain.
