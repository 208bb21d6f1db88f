(** The part of the crescent within distance s of the centre y: its closed form,
    the proof that this is the integral of the arc length, and its behaviour as
    the distance l between the centres grows. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Calculus.
Open Scope R_scope.

(** In the triangle with sides s, l and 2: the cosines of the angles opposite 2
    and opposite s, and 16 times the squared area. *)
Definition cos_theta (s l : R) := (s * s + l * l - 4) / (2 * l * s).
Definition cos_phi (s l : R) := (4 + l * l - s * s) / (4 * l).
Definition heron (s l : R) := (s + l + 2) * (s + l - 2) * (s - l + 2) * (l - s + 2).

(** The length of the arc of radius s about y that lies in the crescent. *)
Definition arc (l s : R) := 2 * (s * (PI - acos (cos_theta s l))).

(** 4 PI M(s, l), in the notation of docs/proof.md. *)
Definition area (l s : R) :=
  s * (s * (PI - acos (cos_theta s l))) - 4 * acos (cos_phi s l) + sqrt (heron s l) / 2.

(** * The three cases *)

Lemma triangle_cosines s l :
  s <= 2 -> l - 2 < s -> 2 - l < s -> -1 < cos_theta s l < 1 /\ -1 < cos_phi s l < 1.
Proof.
  intros. assert (0 < 2 * l * s) by nra.
  unfold cos_theta, cos_phi. split; (split; [apply -> Rlt_div_r|apply <- Rlt_div_l]); nra.
Qed.

(** The claim never divides by 0 and never leaves the domain of the arccosine. *)
Lemma theta_in_domain s l :
  s <= 2 -> ~ s <= l - 2 -> ~ s <= 2 - l ->
  0 < 2 * l * s /\ -1 < (s ^ 2 + l ^ 2 - 4) / (2 * l * s) < 1.
Proof.
  intros. split; [nra|]. simpl. rewrite !Rmult_1_r. apply triangle_cosines; lra.
Qed.

Lemma acos_theta_outside s l : 0 < s <= l - 2 -> acos (cos_theta s l) = 0.
Proof. intros. apply acos_above. apply -> Rle_div_r; nra. Qed.

Lemma acos_theta_inside s l : 0 < l -> 0 < s <= 2 - l -> acos (cos_theta s l) = PI.
Proof. intros. apply acos_below. apply <- Rle_div_l; nra. Qed.

Lemma arc_theta s l : 0 < l -> 0 < s -> arc l s = 2 * (PI - theta s l) * s.
Proof.
  intros. unfold arc, theta. repeat destruct Rle_dec.
  - rewrite acos_theta_outside; lra.
  - rewrite acos_theta_inside; lra.
  - unfold cos_theta. simpl. rewrite !Rmult_1_r. ring.
Qed.

Lemma area_without_triangle s l :
  0 < l -> 0 <= s -> s <= l - 2 \/ s <= 2 - l ->
  area l s = s * (s * (PI - acos (cos_theta s l))).
Proof.
  intros Hl Hs Hcase. unfold area. rewrite (acos_above (cos_phi s l)), sqrt_neg_0.
  - lra.
  - replace (heron s l) with (((l + 2) ^ 2 - s ^ 2) * (s ^ 2 - (l - 2) ^ 2))
      by (unfold heron; ring).
    assert (s ^ 2 <= (l - 2) ^ 2) by (destruct Hcase; nra).
    assert (s ^ 2 <= (l + 2) ^ 2) by nra. nra.
  - apply -> Rle_div_r; destruct Hcase; nra.
Qed.

Lemma area_0 l : 0 < l -> area l 0 = 0.
Proof. intros. rewrite area_without_triangle; lra. Qed.

(** The disk of radius s about y lies outside the other danger zone. *)
Lemma area_outside s l : 0 <= s <= l - 2 -> area l s = PI * (s * s).
Proof.
  intros H. rewrite area_without_triangle by lra.
  destruct (Req_dec s 0) as [->|]; [|rewrite acos_theta_outside]; lra.
Qed.

(** The disk of radius s about y lies inside the other danger zone. *)
Lemma area_inside s l : 0 < l -> 0 <= s <= 2 - l -> area l s = 0.
Proof.
  intros Hl H. rewrite area_without_triangle by lra.
  destruct (Req_dec s 0) as [->|]; [|rewrite acos_theta_inside]; lra.
Qed.

(** At s = 2 the closed form is the arcsine formula. *)
Lemma crescent_area_eq l : 0 < l -> crescent_area l = area l 2.
Proof.
  intros Hl. unfold crescent_area. destruct Rle_dec; [|rewrite area_outside; lra].
  unfold area.
  replace (cos_theta 2 l) with (l / 4) by (unfold cos_theta; field; lra).
  replace (cos_phi 2 l) with (l / 4) by (unfold cos_phi; field; lra).
  replace (heron 2 l) with ((2 * l)² * (4 - l ^ 2 / 4)) by (unfold heron, Rsqr; field).
  rewrite sqrt_mult_alt, sqrt_Rsqr, acos_asin by (apply Rle_0_sqr || lra). lra.
Qed.

(** * The area is the integral of the arc length *)

(** The angle is not continuous at s = 0, but it is bounded. *)
Lemma continuous_half_arc l s :
  0 < l -> continuous (fun t => t * (PI - acos (cos_theta t l))) s.
Proof.
  intros Hl. destruct (Req_dec s 0) as [->|Hs].
  - apply continuous_id_times_bounded with PI.
    intros t. pose proof (acos_bound (cos_theta t l)). lra.
  - unfold cos_theta. repeat (continuity_step || apply continuous_acos_comp). nra.
Qed.

Lemma continuous_arc l s : 0 < l -> continuous (arc l) s.
Proof.
  intros. unfold arc. continuity_step; [continuity_step|now apply continuous_half_arc].
Qed.

Lemma continuous_area l s : 0 < l -> continuous (area l) s.
Proof.
  intros. unfold area, cos_phi, heron. do 2 continuity_step.
  1: continuity_step; [continuity_step|now apply continuous_half_arc].
  all: repeat (continuity_step || apply continuous_acos_comp).
Qed.

Lemma sine_from_heron c p side :
  0 < side -> 1 - c² = p / side² -> sqrt (1 - c²) = sqrt p / side.
Proof.
  intros H ->. rewrite sqrt_div_alt, sqrt_Rsqr; unfold Rsqr; nra.
Qed.

Lemma triangle_sines s l :
  0 < s -> 0 < l ->
  sqrt (1 - (cos_theta s l)²) = sqrt (heron s l) / (2 * l * s) /\
  sqrt (1 - (cos_phi s l)²) = sqrt (heron s l) / (4 * l).
Proof.
  intros. split; (apply sine_from_heron; [nra|]);
    unfold cos_theta, cos_phi, heron, Rsqr; field; lra.
Qed.

(** Within the triangle case the area has a derivative in either argument. *)
Lemma is_derive_area s l :
  s <= 2 -> l - 2 < s -> 2 - l < s ->
  is_derive (area l) s (arc l s) /\ is_derive (fun t => area t s) l (sqrt (heron s l) / l).
Proof.
  intros H2 Hout Hin. destruct (triangle_cosines s l H2 Hout Hin) as [Htheta Hphi].
  destruct (triangle_sines s l) as [Hsin_theta Hsin_phi]; [lra..|].
  assert (Hheron : 0 < heron s l) by (repeat apply Rmult_lt_0_compat; lra).
  assert (Hroot := sqrt_lt_R0 _ Hheron).
  replace (sqrt (heron s l) / l) with (heron s l / (sqrt (heron s l) * l))
    by (rewrite <- (sqrt_sqrt (heron s l)) at 1 by lra; field; lra).
  split; unfold area, cos_theta, cos_phi, heron; auto_derive.
  1, 3: repeat split; try apply Htheta; try apply Hphi; try apply Hheron; nra.
  all: fold (s * s + l * l - 4) (4 + l * l - s * s) (s + l - 2) (s - l) (l - s);
    fold ((s * s + l * l - 4) / (2 * l * s)) ((4 + l * l - s * s) / (4 * l));
    fold (cos_theta s l) (cos_phi s l) (heron s l); rewrite Hsin_theta, Hsin_phi;
    set (root := sqrt (heron s l)) in *; unfold arc, heron; field; lra.
Qed.

Lemma is_RInt_arc_without_triangle s l :
  0 < l -> 0 <= s -> s <= l - 2 \/ s <= 2 - l -> is_RInt (arc l) 0 s (area l s).
Proof.
  intros Hl Hs [Hcase|Hcase].
  - eapply is_RInt_congr; [|exact Hs|..].
    + apply (is_RInt_antiderivative (fun t => PI * (t * t)) (fun t => 2 * PI * t));
        [exact Hs|intros; repeat continuity_step..|].
      intros. auto_derive; [exact I|ring].
    + intros t Ht. unfold arc. rewrite acos_theta_outside; lra.
    + rewrite area_outside; lra.
  - rewrite area_inside by lra. apply is_RInt_vanishing; [exact Hs|].
    intros t Ht. unfold arc. rewrite acos_theta_inside; lra.
Qed.

Theorem is_RInt_arc s l : 0 < l -> 0 <= s <= 2 -> is_RInt (arc l) 0 s (area l s).
Proof.
  intros Hl Hs. set (m := Rabs (l - 2)).
  assert (Hm : 0 <= m /\ (m = l - 2 \/ m = 2 - l)).
  { unfold m, Rabs. destruct Rcase_abs; lra. }
  destruct (Rle_dec s m). { apply is_RInt_arc_without_triangle; lra. }
  apply (is_RInt_join _ 0 m s (area l m) (area l s - area l m)); [| |lra].
  - apply is_RInt_arc_without_triangle; lra.
  - apply is_RInt_antiderivative; auto using continuous_arc, continuous_area with real.
    intros t Ht. apply is_derive_area; lra.
Qed.

(** * Growth in l *)

(** The arc does not shrink as l grows, and from l = 4 on it is the whole circle. *)
Lemma arc_monotone s l l' :
  0 < s <= 2 -> 0 < l -> l <= l' \/ 4 <= l' -> arc l s <= arc l' s.
Proof.
  intros Hs Hl Hcase. unfold arc.
  enough (acos (cos_theta s l') <= acos (cos_theta s l)) by nra.
  destruct Hcase; [|rewrite acos_theta_outside by lra; apply acos_bound].
  apply acos_antitone, Rminus_le_0.
  replace (cos_theta s l' - cos_theta s l)
    with ((l' - l) * (l * l' + 4 - s * s) / (2 * l * l' * s))
    by (unfold cos_theta; field; lra).
  assert (0 < l * l') by nra.
  apply Rdiv_le_0_compat; [apply Rmult_le_pos|]; nra.
Qed.

(** Hence the part of the crescent farther than s from y does not shrink either. *)
Theorem outer_area_monotone s l l' :
  0 <= s <= 2 -> 0 < l -> l <= l' \/ 4 <= l' ->
  area l 2 - area l s <= area l' 2 - area l' s.
Proof.
  intros Hs Hl Hcase.
  assert (Hint : forall t, 0 < t -> is_RInt (arc t) s 2 (area t 2 - area t s)).
  { intros t Ht. apply (is_RInt_join _ s 0 2 (- area t s) (area t 2)); [| |lra].
    - apply (is_RInt_swap (arc t) s 0 (area t s)), is_RInt_arc; lra.
    - apply is_RInt_arc; lra. }
  apply (is_RInt_le (arc l) (arc l') s 2); try apply Hint; try lra.
  intros t Ht. apply arc_monotone; lra.
Qed.
