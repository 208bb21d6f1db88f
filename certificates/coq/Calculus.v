(** General facts about the arccosine and the Riemann integral.

    The standard library extends [acos] to all reals, by PI below -1 and by 0
    above 1. The proofs use that extension; the claim does not. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
Open Scope R_scope.

(** * The arccosine *)

Lemma acos_below x : x <= -1 -> acos x = PI.
Proof. intros H. unfold acos. destruct Rle_dec; lra. Qed.

Lemma acos_above x : 1 <= x -> acos x = 0.
Proof. intros H. unfold acos. repeat destruct Rle_dec; lra. Qed.

Lemma acos_antitone x y : x <= y -> acos y <= acos x.
Proof.
  intros H. pose proof (acos_bound x). pose proof (acos_bound y).
  destruct (Rle_dec x (-1)). { rewrite (acos_below x); lra. }
  destruct (Rle_dec 1 y). { rewrite (acos_above y); lra. }
  apply cos_decr_0; try lra. rewrite !cos_acos; lra.
Qed.

Lemma half_tangent h : - PI / 2 < h < PI / 2 -> sin (2 * h) / (1 + cos (2 * h)) = tan h.
Proof.
  intros Hh. assert (0 < cos h) by (apply cos_gt_0; lra).
  rewrite sin_2a, cos_2a_cos. unfold tan. field. nra.
Qed.

(** A half-angle formula whose denominator stays away from 0 on all of [-1, 1]. *)
Lemma acos_by_atan x :
  -1 <= x <= 1 -> acos x = PI / 2 - 2 * atan (x / (1 + sqrt (1 - x²))).
Proof.
  intros Hx. rewrite acos_asin, <- cos_asin by exact Hx.
  rewrite <- (sin_asin x Hx) at 2.
  pose proof (asin_bound x). pose proof PI_RGT_0.
  set (h := asin x / 2). replace (asin x) with (2 * h) in * by (unfold h; lra).
  rewrite half_tangent, atan_tan; lra.
Qed.

(** Proves continuity of an expression built by arithmetic from continuous parts. *)
Ltac continuity_step :=
  lazymatch goal with
  | |- continuous (fun _ => ?c) _ => apply continuous_const
  | |- continuous (fun t => t) _ => apply continuous_id
  | |- continuous (fun t => @?f t + @?g t) _ => apply (continuous_plus f g)
  | |- continuous (fun t => @?f t - @?g t) _ => apply (continuous_minus f g)
  | |- continuous (fun t => @?f t * @?g t) _ => apply (continuous_mult f g)
  | |- continuous (fun t => @?f t / @?g t) _ => apply (continuous_mult f (fun t => / g t))
  | |- continuous (fun t => / @?f t) _ => apply (continuous_Rinv_comp f)
  | |- continuous (fun t => sqrt (@?f t)) _ => apply (continuous_sqrt_comp f)
  | |- continuous (fun t => Rabs (@?f t)) _ => apply (continuous_Rabs_comp f)
  | |- continuous (fun t => atan (@?f t)) _ => apply (continuous_atan_comp f)
  end.

Lemma continuous_acos x : continuous acos x.
Proof.
  pose (clamp t := (Rabs (t + 1) - Rabs (t - 1)) / 2).
  assert (Hclamp : forall t, -1 <= clamp t <= 1 /\ acos t = acos (clamp t)).
  { intros t. unfold clamp, Rabs. repeat destruct Rcase_abs; split; try lra.
    - rewrite !acos_below; lra.
    - f_equal. lra.
    - rewrite !acos_above; lra. }
  apply continuous_ext with
    (fun t => PI / 2 - 2 * atan (clamp t / (1 + sqrt (1 - (clamp t)²)))).
  - intros t. destruct (Hclamp t) as [Ht ->]. now rewrite acos_by_atan.
  - pose proof (sqrt_pos (1 - (clamp x)²)).
    unfold clamp, Rsqr in *. repeat continuity_step. lra.
Qed.

Lemma continuous_acos_comp (f : R -> R) x :
  continuous f x -> continuous (fun t => acos (f t)) x.
Proof. intros H. apply (continuous_comp f acos), continuous_acos. exact H. Qed.

Lemma is_derive_acos x : -1 < x < 1 -> is_derive acos x (-1 / sqrt (1 - x²)).
Proof.
  intros H. apply is_derive_Reals. rewrite <- (derive_pt_acos x H).
  now apply derive_pt_eq_1 with (derivable_pt_acos x H).
Qed.

#[export] Instance acos_differentiable : UnaryDiff' acos :=
  Build_UnaryDiff' acos _ _ is_derive_acos.

(** * Continuity and integrals *)

Lemma continuous_id_times_bounded (f : R -> R) bound :
  (forall t, 0 <= f t <= bound) -> continuous (fun t => t * f t) 0.
Proof.
  intros Hf. apply continuity_pt_filterlim. intros eps Heps.
  pose proof (Hf 0). exists (eps / (bound + 1)). split.
  - apply Rdiv_lt_0_compat; lra.
  - intros t [_ Ht]. simpl in *. unfold R_dist in *. specialize (Hf t).
    rewrite Rmult_0_l, Rminus_0_r in *. apply Rlt_div_r in Ht; [|lra].
    rewrite Rabs_mult, (Rabs_pos_eq (f t)) by lra. pose proof (Rabs_pos t). nra.
Qed.

Lemma is_RInt_continuous (f : R -> R) a b :
  (forall t, continuous f t) -> is_RInt f a b (RInt f a b).
Proof. intros H. apply (RInt_correct f), (ex_RInt_continuous f). auto. Qed.

Lemma is_derive_primitive (f : R -> R) a x :
  (forall t, continuous f t) -> is_derive (RInt f a) x (f x).
Proof.
  intros H. apply (is_derive_RInt f _ a); [apply filter_forall|]; auto using is_RInt_continuous.
Qed.

(** The fundamental theorem, with no derivative asked for at the two ends. *)
Lemma is_RInt_antiderivative (F f : R -> R) a b :
  a <= b -> (forall t, continuous f t) -> (forall t, continuous F t) ->
  (forall t, a < t < b -> is_derive F t (f t)) ->
  is_RInt f a b (F b - F a).
Proof.
  intros Hab Hf HF Hderiv.
  pose proof (fun t => is_derive_primitive f a t Hf) as Hprim.
  destruct (MVT_gen (fun t => F t - RInt f a t) a b (fun t => f t - f t)) as [c [_ Hc]].
  - rewrite Rmin_left, Rmax_right by exact Hab. intros t Ht.
    apply (is_derive_minus F (RInt f a)); auto.
  - intros t _. apply continuity_pt_filterlim, (continuous_minus F (RInt f a)); auto.
    apply (ex_derive_continuous (RInt f a)). eexists. apply Hprim.
  - rewrite RInt_point in Hc. unfold zero in Hc. simpl in Hc.
    replace (F b - F a) with (RInt f a b) by lra. now apply is_RInt_continuous.
Qed.

(** Coquelicot's lemmas on integrals, restated for real functions on a <= b. *)

Lemma is_RInt_congr (f g : R -> R) a b (u v : R) :
  is_RInt f a b u -> a <= b -> (forall t, a < t < b -> f t = g t) -> u = v ->
  is_RInt g a b v.
Proof.
  intros H Hab Hfg <-. apply (is_RInt_ext f); auto.
  now rewrite Rmin_left, Rmax_right.
Qed.

Lemma is_RInt_vanishing (f : R -> R) a b :
  a <= b -> (forall t, a < t < b -> f t = 0) -> is_RInt f a b 0.
Proof.
  intros Hab Hf. apply (is_RInt_congr _ _ _ _ _ _ (is_RInt_const a b 0) Hab).
  - intros t Ht. now rewrite Hf.
  - apply Rmult_0_r.
Qed.

Lemma is_RInt_join (f : R -> R) a b c (u v w : R) :
  is_RInt f a b u -> is_RInt f b c v -> w = u + v -> is_RInt f a c w.
Proof. intros Hu Hv ->. exact (is_RInt_Chasles f a b c u v Hu Hv). Qed.

Lemma is_RInt_combine (f g : R -> R) a b (c u v : R) :
  is_RInt f a b u -> is_RInt g a b v ->
  is_RInt (fun t => c * f t + g t) a b (c * u + v).
Proof. intros Hu Hv. exact (is_RInt_plus _ g a b _ v (is_RInt_scal f a b c u Hu) Hv). Qed.
