(** How the crescent and its inner part grow while l <= 2: facts (a) to (d) of
    docs/proof.md, on which the second-order bounds rest. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Calculus Area Convexity.
Open Scope R_scope.

(** * The inner part, as a function of its radius *)

(** This is [area l s] where that has a meaning. As an integral it is smooth in
    s, and it is 0 at s = l = 0. *)
Definition inner (l s : R) : R := RInt (arc l) 0 s.

Lemma inner_0 l : inner l 0 = 0.
Proof. apply (RInt_point 0 (arc l)). Qed.

Lemma inner_area l s : 0 < l -> 0 <= s <= 2 -> inner l s = area l s.
Proof. intros. now apply is_RInt_unique, is_RInt_arc. Qed.

Lemma is_derive_inner l s : 0 < l -> is_derive (inner l) s (arc l s).
Proof. intros. apply is_derive_primitive. intros. now apply continuous_arc. Qed.

Lemma continuous_inner l s : 0 < l -> continuous (inner l) s.
Proof. intros. apply (ex_derive_continuous (inner l)). eexists. now apply is_derive_inner. Qed.

Lemma arc_bounds l s : 0 <= s -> 0 <= arc l s <= 2 * PI * s.
Proof. intros. unfold arc. pose proof (acos_bound (cos_theta s l)). nra. Qed.

Lemma inner_increment l s t :
  0 < l -> 0 <= s -> s <= t <= 2 -> 0 <= inner l t - inner l s <= 4 * PI * (t - s).
Proof.
  intros Hl Hs Ht. destruct (mean_value (inner l) (arc l) s t) as [u [Hu ->]];
    [lra|intros; now apply is_derive_inner|].
  pose proof PI_RGT_0. assert (0 <= arc l u <= 4 * PI) by (generalize (arc_bounds l u); nra). nra.
Qed.

Lemma arc_rises l s t : 0 < l <= 2 -> 0 <= s <= t -> arc l s <= arc l t.
Proof.
  intros Hl Hst. destruct (Req_dec s 0) as [->|Hs].
  { generalize (arc_bounds l 0) (arc_bounds l t). lra. }
  unfold arc. pose proof (acos_bound (cos_theta s l)).
  enough (acos (cos_theta t l) <= acos (cos_theta s l)) by nra.
  apply acos_antitone, Rminus_le_0.
  replace (cos_theta t l - cos_theta s l) with ((t - s) * (s * t + 4 - l * l) / (2 * l * (s * t)))
    by (unfold cos_theta; field; lra).
  assert (0 < s * t) by nra. apply Rdiv_le_0_compat; [apply Rmult_le_pos|]; nra.
Qed.

(** Fact (d). *)
Theorem inner_convex l : 0 < l <= 2 -> over_tangents (inner l) (arc l) 0 2.
Proof.
  intros Hl. apply rising_slope_over_tangents; intros; [apply is_derive_inner|apply arc_rises]; lra.
Qed.

(** * The inner part, as a function of l *)

(** Fact (a). *)
Lemma inner_monotone l l' s : 0 <= s <= 2 -> s <= l <= l' -> inner l s <= inner l' s.
Proof.
  intros Hs Hl. destruct (Req_dec s 0) as [->|]; [rewrite !inner_0; lra|].
  apply (is_RInt_le (arc l) (arc l') 0 s);
    [lra|rewrite inner_area by lra; apply is_RInt_arc; lra..|].
  intros. apply arc_monotone; lra.
Qed.

(** The length of the chord that the circle of radius s shares with the other
    danger zone's rim. It is the derivative of the area in l, and it is 0 if the
    circles do not meet, as [sqrt] is 0 below 0. *)
Definition chord (l s : R) : R := sqrt (heron s l) / l.

Definition least_chord (a b s : R) : R := Rmin (chord a s) (chord b s).

(** Fact (b): the chord's square is a concave function of l * l. *)
Lemma least_chord_le a b l s : 0 < a -> a <= l <= b -> least_chord a b s <= chord l s.
Proof.
  intros Ha Hl. pose (c := (4 - s * s)²). pose (square t := 2 * (s * s + 4) - t * t - c / (t * t)).
  assert (Hchord : forall t, 0 < t -> chord t s = sqrt (square t)).
  { intros t Ht. unfold chord. rewrite <- (sqrt_square t) at 2 by lra.
    rewrite <- sqrt_div_alt by nra. f_equal. unfold square, c, heron, Rsqr. field. lra. }
  assert (Hchange : forall t u, 0 < t -> 0 < u ->
            square u - square t = (u * u - t * t) * (c - t * t * (u * u)) / (t * t * (u * u))).
  { intros. unfold square. field. lra. }
  assert (0 < a * a <= l * l) by nra. assert (l * l <= b * b) by nra.
  unfold least_chord. rewrite !Hchord by lra. destruct (Rle_dec (l * l * (l * l)) c).
  - eapply Rle_trans; [apply Rmin_l|]. apply sqrt_le_1_alt, Rminus_le_0. rewrite Hchange by lra.
    apply Rdiv_le_0_compat; [apply Rmult_le_pos|apply Rmult_lt_0_compat]; nra.
  - eapply Rle_trans; [apply Rmin_r|]. apply sqrt_le_1_alt, Rminus_le_0. rewrite Hchange by lra.
    assert (c - b * b * (l * l) <= 0) by nra.
    apply Rdiv_le_0_compat; [nra|apply Rmult_lt_0_compat; lra].
Qed.

Theorem inner_growth a b l l' s :
  0 <= s <= a -> a <= l <= l' -> l' <= b <= 2 ->
  inner l s + (l' - l) * least_chord a b s <= inner l' s.
Proof.
  intros Hs Hl Hb. destruct (Rle_dec s (2 - a)).
  - assert (Hleast : least_chord a b s <= 0).
    { eapply Rle_trans; [apply Rmin_l|]. unfold chord. rewrite sqrt_neg_0; [lra|].
      assert (0 <= (s + a + 2) * (s - a + 2) * (a - s + 2)) by (repeat apply Rmult_le_pos; lra).
      unfold heron. nra. }
    assert (inner l s <= inner l' s) by (apply inner_monotone; lra). nra.
  - rewrite !inner_area by lra.
    destruct (mean_value (fun t => area t s) (fun t => chord t s) l l') as [t [Ht Hmean]];
      [lra|intros; apply is_derive_area; lra|].
    assert (least_chord a b s <= chord t s) by (apply least_chord_le; lra). nra.
Qed.

(** * The whole crescent *)

Definition crescent_slope (l : R) : R := sqrt (16 - l * l).

Definition crescent (l : R) : R := 8 * atan (l / crescent_slope l) + l * crescent_slope l / 2.

Lemma crescent_0 : crescent 0 = 0.
Proof. unfold crescent, Rdiv. rewrite !Rmult_0_l, atan_0. ring. Qed.

Lemma crescent_by_atan l : 0 <= l <= 2 -> crescent_area l = crescent l.
Proof.
  intros Hl. unfold crescent_area, crescent, crescent_slope. destruct Rle_dec; [|lra].
  assert (0 < sqrt (16 - l * l)) by (apply sqrt_lt_R0; nra).
  rewrite asin_atan, (sine_from_heron (l / 4) (16 - l * l) 4) by (unfold Rsqr; lra).
  replace (4 - l ^ 2 / 4) with ((16 - l * l) / 2²) by (unfold Rsqr; lra).
  rewrite sqrt_div_alt, sqrt_Rsqr by (unfold Rsqr; lra).
  f_equal; [do 2 f_equal|]; field. lra.
Qed.

(** Fact (c). *)
Theorem crescent_concave :
  over_tangents (fun l => - crescent l) (fun l => - crescent_slope l) 0 2.
Proof.
  apply rising_slope_over_tangents; unfold crescent, crescent_slope.
  - intros l Hl. assert (Hsquare : 0 < 16 - l * l) by nra.
    pose proof (sqrt_lt_R0 _ Hsquare). auto_derive; fold (16 - l * l); [lra|].
    pose proof (sqrt_sqrt _ (Rlt_le _ _ Hsquare)) as Hroot. set (root := sqrt _) in *.
    field_simplify_eq; [ring [Hroot]|nra].
  - intros. apply Ropp_le_contravar, sqrt_le_1_alt. nra.
Qed.
