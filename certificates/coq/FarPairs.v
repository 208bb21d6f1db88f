(** The closed form of q = [far_pairs], and that q lies above its tangents:
    Lemma S2 of docs/spectral.md. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Calculus Area Bessel.
Open Scope R_scope.

(** The tangent of the angle a with cos a = 1 / s, for a disk of area t and radius s.
    The standard library's square root of a negative number is 0, so the formulas
    below also hold for t <= 1/4, where no two points are far apart. *)
Definition leg (t : R) : R := sqrt (4 * t - 1).

Definition closed_form (t : R) : R :=
  (2 * t * (t - 1) * atan (leg t) + (1 + 2 * t) * leg t / 4) / PI.

Definition slope (t : R) : R := ((4 * t - 2) * atan (leg t) + leg t) / PI.

Lemma small_disk t : t <= 1 / 4 -> closed_form t = 0 /\ slope t = 0.
Proof. intros. unfold closed_form, slope, leg. rewrite sqrt_neg_0, atan_0; lra. Qed.

Lemma leg_spec t : 1 / 4 < t -> 0 < leg t /\ t = (1 + leg t * leg t) / 4.
Proof. intros. unfold leg. split; [apply sqrt_lt_R0|rewrite sqrt_sqrt]; lra. Qed.

(** * The slope is 2 M(s, s) *)

Lemma crescent_share_exists s l :
  0 < l -> 0 <= s <= 2 -> is_RInt (fun x => 2 * (PI - theta x l) * x) 0 s (area l s).
Proof.
  intros Hl Hs. eapply is_RInt_congr; [apply (is_RInt_arc s l)|..]; try easy.
  intros x Hx. now apply arc_theta.
Qed.

Lemma area_on_diagonal s r :
  0 < s -> 0 < r -> s * s = 1 + r * r -> area s s = (2 * s * s - 4) * atan r + 2 * r.
Proof.
  intros Hs Hr Hsr. pose proof (atan_bound r).
  assert (0 < atan r) by (rewrite <- atan_0; now apply atan_increasing).
  assert (Hcos : cos (atan r) = 1 / s).
  { rewrite cos_atan. unfold Rsqr. rewrite <- Hsr, sqrt_square; lra. }
  unfold area.
  replace (cos_phi s s) with (cos (atan r)) by (rewrite Hcos; unfold cos_phi; field; lra).
  replace (cos_theta s s) with (cos (PI - 2 * atan r))
    by (rewrite Rtrigo_facts.cos_pi_minus, cos_2a_cos, Hcos; unfold cos_theta; field; lra).
  replace (heron s s) with (4 * r * (4 * r)) by (unfold heron; lra).
  rewrite !acos_cos, sqrt_square by lra. lra.
Qed.

Lemma slope_eq t : 0 < t <= 1 -> slope t = 2 * crescent_share (2 * sqrt t) (2 * sqrt t).
Proof.
  intros Ht. pose proof (sqrt_lt_R0 t (proj1 Ht)). pose proof (sqrt_sqrt t ltac:(lra)) as Hroot.
  unfold crescent_share.
  rewrite (is_RInt_unique _ _ _ _ (crescent_share_exists (2 * sqrt t) (2 * sqrt t)
                                     ltac:(lra) ltac:(nra))).
  destruct (Rle_dec t (1 / 4)) as [Hsmall|Hlarge].
  - rewrite (proj2 (small_disk t Hsmall)), area_inside by nra. lra.
  - destruct (leg_spec t); [lra|]. rewrite (area_on_diagonal _ (leg t)) by lra.
    replace (2 * (2 * sqrt t) * (2 * sqrt t)) with (8 * t) by lra.
    unfold slope. field. apply PI_neq0.
Qed.

(** * Integrating it *)

Lemma continuous_slope t : continuous slope t.
Proof. unfold slope, leg. repeat continuity_step. Qed.

Lemma continuous_closed_form t : continuous closed_form t.
Proof. unfold closed_form, leg. repeat continuity_step. Qed.

Lemma derivatives (t : R) :
  1 / 4 < t ->
  is_derive closed_form t (slope t) /\ is_derive slope t ((4 * atan (leg t) + leg t / t) / PI).
Proof.
  intros Ht. destruct (leg_spec t Ht) as [Hleg Hsquare]. pose proof PI_RGT_0.
  split; unfold closed_form, slope, leg; (auto_derive; [lra|]);
    change (sqrt _) with (leg t); generalize dependent (leg t); intros r Hr ->; field; nra.
Qed.

Lemma is_RInt_slope t : 0 <= t -> is_RInt slope 0 t (closed_form t).
Proof.
  assert (Hsmall : forall u, 0 <= u <= 1 / 4 -> is_RInt slope 0 u (closed_form u)).
  { intros u Hu. rewrite (proj1 (small_disk u (proj2 Hu))).
    apply is_RInt_vanishing; [lra|]. intros. apply small_disk. lra. }
  intros Ht. destruct (Rle_dec t (1 / 4)); [apply Hsmall; lra|].
  eapply (is_RInt_join _ 0 (1 / 4) t); [apply Hsmall; lra|..].
  - apply (is_RInt_antiderivative closed_form); auto using continuous_slope, continuous_closed_form.
    + lra.
    + intros u Hu. apply derivatives, Hu.
  - lra.
Qed.

Theorem far_pairs_exists t :
  0 <= t <= 1 ->
  is_RInt (fun u => 2 * crescent_share (2 * sqrt u) (2 * sqrt u)) 0 t (closed_form t).
Proof.
  intros Ht. eapply is_RInt_congr; [apply is_RInt_slope|..]; try easy.
  intros u Hu. apply slope_eq. lra.
Qed.

(** * Convexity *)

Lemma slope_rises a b : a <= b -> slope a <= slope b.
Proof.
  assert (Hflat : forall t, slope t = slope (Rmax (1 / 4) t)).
  { intros t. unfold Rmax. destruct Rle_dec; [reflexivity|].
    rewrite !(fun t H => proj2 (small_disk t H)); lra. }
  intros Hab. rewrite (Hflat a), (Hflat b). pose proof (Rmax_l (1 / 4) a).
  apply rises_by_derivative with (fun t => (4 * atan (leg t) + leg t / t) / PI).
  - now apply Rle_max_compat_l.
  - apply continuous_slope.
  - intros t Ht. apply derivatives. lra.
  - intros t Ht. assert (Hleg : 0 <= leg t) by apply sqrt_pos.
    assert (0 <= atan (leg t)).
    { rewrite <- atan_0. destruct Hleg as [Hleg| <-]; [now apply Rlt_le, atan_increasing|lra]. }
    assert (0 <= leg t / t) by (apply Rdiv_le_0_compat; lra).
    apply Rdiv_le_0_compat; [lra|apply PI_RGT_0].
Qed.

Lemma secant_between a b :
  0 <= a <= b -> (b - a) * slope a <= closed_form b - closed_form a <= (b - a) * slope b.
Proof.
  intros Hab.
  assert (Hrise : is_RInt slope a b (closed_form b - closed_form a)).
  { apply (is_RInt_join _ a 0 b (- closed_form a) (closed_form b)); [| |lra].
    - apply (is_RInt_swap slope a 0 (closed_form a)), is_RInt_slope. lra.
    - apply is_RInt_slope. lra. }
  split.
  - apply (is_RInt_le _ _ a b _ _ (proj2 Hab) (is_RInt_const a b (slope a)) Hrise).
    intros t Ht. apply slope_rises. lra.
  - apply (is_RInt_le _ _ a b _ _ (proj2 Hab) Hrise (is_RInt_const a b (slope b))).
    intros t Ht. apply slope_rises. lra.
Qed.

Theorem far_pairs_above_tangent t0 t :
  0 <= t0 -> 0 <= t <= 1 -> closed_form t0 + (t - t0) * slope t0 <= far_pairs t.
Proof.
  intros Ht0 Ht. unfold far_pairs. rewrite (is_RInt_unique _ _ _ _ (far_pairs_exists t Ht)).
  destruct (Rle_dec t0 t); [pose proof (secant_between t0 t)|pose proof (secant_between t t0)]; lra.
Qed.
