(** The functions [bessel n w] = J_n(w) / (w / 2)^n, defined by Poisson's integral.
    [Phi] is the one with n = 1. All that is known of them here comes from two
    integrations by parts, which give a derivative and a recurrence. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Calculus.
Open Scope R_scope.

(** * Derivatives *)

(** In the form that [auto_derive] leaves for a function that it does not know. *)
Lemma Derive_known {f : R -> R} {x slope : R} :
  is_derive f x slope -> Derive (fun t => f t) x = slope.
Proof. apply is_derive_unique. Qed.

Lemma rises_by_derivative (f df : R -> R) a b :
  a <= b -> (forall t, continuous f t) ->
  (forall t, a < t < b -> is_derive f t (df t)) -> (forall t, a <= t <= b -> 0 <= df t) ->
  f a <= f b.
Proof.
  intros Hab Hf Hderive Hsign.
  destruct (MVT_gen f a b df) as [c [Hc Hmean]]; rewrite ?Rmin_left, ?Rmax_right in * by lra.
  - exact Hderive.
  - intros t _. apply continuity_pt_filterlim, Hf.
  - specialize (Hsign c Hc). nra.
Qed.

Lemma smooth_rises (f df : R -> R) a b :
  a <= b -> (forall t, is_derive f t (df t)) -> (forall t, a <= t <= b -> 0 <= df t) ->
  f a <= f b.
Proof.
  intros Hab Hderive. apply rises_by_derivative; auto.
  intros t. apply (ex_derive_continuous f). eexists. apply Hderive.
Qed.

Lemma smooth_falls (f df : R -> R) a b :
  a <= b -> (forall t, is_derive f t (df t)) -> (forall t, a <= t <= b -> df t <= 0) ->
  f b <= f a.
Proof.
  intros Hab Hderive Hsign.
  apply Ropp_le_cancel, (smooth_rises (fun t => - f t) (fun t => - df t)); [exact Hab|..].
  - intros t. apply (is_derive_opp f), Hderive.
  - intros t Ht. specialize (Hsign t Ht). lra.
Qed.

(** * Poisson's integral *)

Definition wave (n : nat) (w a : R) : R := cos (w * cos a) * (sin a ^ 2) ^ n.

(** The derivative of [wave] in w. *)
Definition wave' (n : nat) (w a : R) : R := - (sin (w * cos a) * cos a * (sin a ^ 2) ^ n).

Definition poisson (n : nat) (w : R) : R := RInt (wave n w) 0 PI.

Lemma is_RInt_smooth (f : R -> R) a b : (forall t, ex_derive f t) -> is_RInt f a b (RInt f a b).
Proof.
  intros Hf. apply (RInt_correct f), (ex_RInt_continuous f).
  intros t _. apply (ex_derive_continuous f), Hf.
Qed.

Lemma is_RInt_wave n w : is_RInt (wave n w) 0 PI (poisson n w).
Proof. apply is_RInt_smooth. intros a. unfold wave. now auto_derive. Qed.

Lemma is_RInt_wave' n w : is_RInt (wave' n w) 0 PI (RInt (wave' n w) 0 PI).
Proof. apply is_RInt_smooth. intros a. unfold wave'. now auto_derive. Qed.

(** The derivative of g times an odd power of the sine integrates to 0. *)
Lemma by_parts n (g g' f : R -> R) (v : R) :
  is_RInt f 0 PI v -> (forall a, is_derive g a (g' a)) -> (forall a, ex_derive g' a) ->
  (forall a, f a = (g' a * sin a + (2 * INR n + 1) * g a * cos a) * (sin a ^ 2) ^ n) ->
  v = 0.
Proof.
  intros Hv Hg Hg' Hf.
  assert (Hsmooth : forall a, ex_derive g a) by (eexists; apply Hg).
  pose (F a := g a * sin a * (sin a ^ 2) ^ n).
  replace 0 with (F PI - F 0) by (unfold F; rewrite sin_0, sin_PI; ring).
  rewrite <- (is_RInt_unique f _ _ _ Hv).
  apply (is_RInt_unique f), (is_RInt_derive F f); intros a _.
  - unfold F. auto_derive; [apply Hsmooth|].
    rewrite Hf, (Derive_known (Hg a)). destruct n; rewrite ?S_INR; simpl; ring.
  - eapply continuous_ext; [intros; symmetry; apply Hf|].
    apply (ex_derive_continuous (V := R_NormedModule)). auto_derive. auto.
Qed.

Lemma integral_of_wave' n w :
  (2 * INR n + 1) * RInt (wave' n w) 0 PI + w * poisson (S n) w = 0.
Proof.
  eapply (by_parts n (fun a => - sin (w * cos a)) (fun a => w * cos (w * cos a) * sin a)).
  - apply is_RInt_combine; [apply is_RInt_wave'|].
    apply (is_RInt_scal (wave (S n) w)), is_RInt_wave.
  - intros a. auto_derive; [exact I|ring].
  - intros a. now auto_derive.
  - intros a. unfold wave, wave', scal. simpl. unfold mult. simpl. ring.
Qed.

Lemma poisson_recurrence n w :
  (2 * INR n + 1) * poisson n w +
  (- w * RInt (wave' (S n) w) 0 PI + - (2 * INR n + 2) * poisson (S n) w) = 0.
Proof.
  eapply (by_parts n (fun a => cos (w * cos a) * cos a)
            (fun a => (w * sin (w * cos a) * cos a - cos (w * cos a)) * sin a)).
  - apply is_RInt_combine; [apply is_RInt_wave|]. apply is_RInt_combine; [apply is_RInt_wave'|].
    apply (is_RInt_scal (wave (S n) w)), is_RInt_wave.
  - intros a. auto_derive; [exact I|ring].
  - intros a. now auto_derive.
  - intros a. unfold wave, wave', scal. simpl. unfold mult. simpl.
    assert (Hcos : cos a * cos a = 1 - sin a * sin a) by apply cos2. ring [Hcos].
Qed.

Lemma is_derive_wave n w a : is_derive (fun u => wave n u a) w (wave' n w a).
Proof. unfold wave, wave'. auto_derive; [exact I|simpl; ring]. Qed.

Lemma wave'_continuous n w a : continuity_2d_pt (wave' n) w a.
Proof.
  assert (Hcos : continuity_2d_pt (fun _ v => cos v) w a).
  { apply continuity_1d_2d_pt_comp; [reg|apply continuity_2d_pt_id2]. }
  apply continuity_2d_pt_opp. repeat apply continuity_2d_pt_mult.
  - apply continuity_1d_2d_pt_comp; [reg|].
    apply continuity_2d_pt_mult; [apply continuity_2d_pt_id1|exact Hcos].
  - exact Hcos.
  - apply (continuity_1d_2d_pt_comp (fun v => (sin v ^ 2) ^ n)); [reg|apply continuity_2d_pt_id2].
Qed.

Lemma is_derive_poisson n w : is_derive (poisson n) w (RInt (wave' n w) 0 PI).
Proof.
  assert (Hwave : forall u a, Derive (fun z => wave n z a) u = wave' n u a).
  { intros. apply is_derive_unique, is_derive_wave. }
  rewrite <- (RInt_ext _ _ _ _ (fun a _ => Hwave w a)). apply (is_derive_RInt_param (wave n)).
  - apply filter_forall. intros u a _. eexists. apply is_derive_wave.
  - intros a _. apply continuity_2d_pt_ext with (wave' n); auto using wave'_continuous.
  - apply filter_forall. intros u. eexists. apply is_RInt_wave.
Qed.

(** * The Bessel functions *)

(** n! times the integral of sin^(2 n). *)
Fixpoint scale (n : nat) : R :=
  match n with O => PI | S n => (2 * INR n + 1) / 2 * scale n end.

Lemma scale_positive n : 0 < scale n.
Proof. induction n; simpl; [apply PI_RGT_0|]. pose proof (pos_INR n). nra. Qed.

Definition bessel (n : nat) (w : R) : R := poisson n w / scale n.

Lemma Phi_exists w : is_RInt (fun a => cos (w * cos a) * sin a ^ 2) 0 PI (poisson 1 w).
Proof.
  apply (is_RInt_ext (wave 1 w)), is_RInt_wave. intros a _. unfold wave. now rewrite pow_1.
Qed.

Lemma Phi_bessel w : Phi w = bessel 1 w.
Proof.
  unfold Phi, bessel. rewrite (is_RInt_unique _ _ _ _ (Phi_exists w)). simpl.
  field. apply PI_neq0.
Qed.

Lemma bessel_even n w : bessel n (- w) = bessel n w.
Proof.
  unfold bessel. f_equal. apply RInt_ext. intros a _. unfold wave.
  now rewrite <- Ropp_mult_distr_l, cos_neg.
Qed.

Theorem is_derive_bessel n (w : R) : is_derive (bessel n) w (- w / 2 * bessel (S n) w).
Proof.
  pose proof (is_derive_poisson n w) as Hderive. pose proof (integral_of_wave' n w) as Hparts.
  pose proof (scale_positive n). pose proof (pos_INR n).
  unfold bessel. auto_derive; [eexists; exact Hderive|].
  rewrite (Derive_known Hderive). cbn [scale]. field_simplify_eq; lra.
Qed.

Theorem bessel_recurrence n w :
  bessel n w = INR (S n) * bessel (S n) w - w * w / 4 * bessel (S (S n)) w.
Proof.
  pose proof (poisson_recurrence n w) as Hrecurrence.
  pose proof (integral_of_wave' (S n) w) as Hparts.
  pose proof (scale_positive n). pose proof (pos_INR n).
  unfold bessel. cbn [scale]. rewrite S_INR in *. set (slope := RInt _ _ _) in *.
  replace (poisson n w) with ((w * slope + (2 * INR n + 2) * poisson (S n) w) / (2 * INR n + 1))
    by (field_simplify_eq; lra).
  replace slope with (- w * poisson (S (S n)) w / (2 * (INR n + 1) + 1))
    by (field_simplify_eq; lra).
  field. lra.
Qed.

Lemma bessel_at_0 n : bessel n 0 = / INR (fact n).
Proof.
  induction n as [|n IH].
  - unfold bessel, poisson. rewrite (RInt_ext _ (fun _ => 1)), RInt_const.
    + unfold scal. simpl. unfold mult. simpl. field. apply PI_neq0.
    + intros a _. unfold wave. rewrite Rmult_0_l, cos_0. simpl. ring.
  - rewrite fact_simpl, mult_INR, Rinv_mult, <- IH, (bessel_recurrence n).
    field. now apply not_0_INR.
Qed.

Lemma bessel_peaks_at_0 n w : bessel n w <= bessel n 0.
Proof.
  apply Rmult_le_compat_r; [apply Rlt_le, Rinv_0_lt_compat, scale_positive|].
  apply (is_RInt_le (wave n w) (wave n 0) 0 PI); try apply is_RInt_wave.
  - apply Rlt_le, PI_RGT_0.
  - intros a _. unfold wave. rewrite Rmult_0_l, cos_0.
    apply Rmult_le_compat_r; [apply pow_le, pow2_ge_0|apply COS_bound].
Qed.
