(** The margins of a part in interval arithmetic, over any of Interval's number
    formats. The work is quadratic in the number of parts, so the inner loop
    touches no rational, and its constants are bound outside it. *)

From Coq Require Import Reals Lra Psatz List Bool QArith Qreals.
From Coquelicot Require Import Rcomplements.
From Interval Require Import Xreal Interval.
From Hdcert Require Import Area Exact Intervals Savings Growth Parts Margins Arctangent.
Open Scope R_scope.

Lemma heron_factors s l : heron s l = (s + l - 2) * (s + l + 2) * (4 - (l - s)²).
Proof. unfold heron, Rsqr. ring. Qed.

(** One square root serves both angles, and neither tangent exceeds sqrt 3. *)
Lemma inner_by_atan l s :
  s <= l <= 2 -> 0 < s + l - 2 ->
  let root := sqrt (heron s l) in
  inner l s =
  2 * (s² * atan (root / (4 - (l - s)²)) - 4 * atan (root / ((l + 2)² - s²))) + root / 2.
Proof.
  intros Hl Hgap root. destruct (triangle_cosines s l) as [Htheta Hphi]; try lra.
  assert (0 < 2 * l * s) by nra. rewrite inner_area by lra. unfold area.
  rewrite <- acos_opp, !acos_by_tangent, <- Rsqr_neg by lra.
  destruct (triangle_sines s l) as [-> ->]; [lra..|]. fold root.
  replace (root / (2 * l * s) / (1 + - cos_theta s l)) with (root / (4 - (l - s)²))
    by (unfold cos_theta, Rsqr; field; nra).
  replace (root / (4 * l) / (1 + cos_phi s l)) with (root / ((l + 2)² - s²))
    by (unfold cos_phi, Rsqr; field; nra).
  unfold Rsqr. ring.
Qed.

(** Where s + l is within rounding error of 2, the closed form would lose half of
    its digits to the square root, and this bound loses none. *)
Lemma inner_is_small l s :
  0 <= s <= l -> l <= 2 -> 0 <= inner l s <= 2 * PI * (s + l - 2 + Rabs (s + l - 2)).
Proof.
  intros Hs Hl. pose proof PI_RGT_0. pose proof (Rabs_maj2 (s + l - 2)).
  destruct (Req_dec s 0) as [->|]; [rewrite inner_0; nra|].
  destruct (Rle_dec s (2 - l)); [rewrite inner_area, area_inside by lra; nra|].
  generalize (inner_increment l (2 - l) s).
  rewrite Rabs_pos_eq, (inner_area l (2 - l)), area_inside by lra. lra.
Qed.

Module MarginEnclosure (I : IntervalOps).

Module Import T := ArctangentEnclosure I.

Section Precision.

Context (bits : Precision) (terms : nat).

(** * Areas and chords, each a function of s once it is given l *)

Definition Iinner (l : I.type) : I.type -> I.type :=
  let two := [2]%I in
  let four := [4]%I in
  let two_pi := (two * I.pi prec)%I in
  let reach := I.sqr prec (l + two)%I in
  let atan := Iatan bits terms in
  fun s =>
    let sum := (s + l)%I in
    let gap := (sum - two)%I in
    if is_positive gap then
      let square := I.sqr prec s in
      let rim := (four - I.sqr prec (l - s))%I in
      let root := I.sqrt prec (gap * (sum + two) * rim)%I in
      (two * (square * atan (root / rim) - four * atan (root / (reach - square))) + root / two)%I
    else I.join I.zero (two_pi * (gap + I.abs gap))%I.

Lemma Iinner_correct l li s si :
  0 <= s <= l -> l <= 2 -> l ∈ li -> s ∈ si -> inner l s ∈ Iinner li si.
Proof.
  intros Hs Hl Hli Hsi. unfold Iinner. destruct is_positive eqn:Hgap.
  - apply (is_positive_sound (s + l - 2)) in Hgap; [|enclose].
    rewrite inner_by_atan, heron_factors by lra. enclose; apply Iatan_correct; enclose.
  - eapply J.join_correct; [| |now apply inner_is_small]; enclose.
Qed.

Definition Ichord (l : I.type) : I.type -> I.type :=
  let far := I.sqr prec (l + [2])%I in
  let near := I.sqr prec (l - [2])%I in
  fun square => (I.sqrt prec ((far - square) * (square - near)) / l)%I.

Lemma Ichord_correct l li s square : l ∈ li -> s² ∈ square -> chord l s ∈ Ichord li square.
Proof.
  intros. unfold chord, Ichord.
  replace (heron s l) with (((l + 2)² - s²) * (s² - (l - 2)²)) by (unfold heron, Rsqr; ring).
  set (s2 := s²) in *. enclose.
Qed.

(** This holds both chords. Only its lower end matters to the sign of a margin. *)
Definition Ileast_chord (a b : I.type) : I.type -> I.type :=
  let at_a := Ichord a in
  let at_b := Ichord b in
  fun s => let square := I.sqr prec s in I.join (at_a square) (at_b square).

Lemma Ileast_chord_correct a ai b bi s si :
  a ∈ ai -> b ∈ bi -> s ∈ si -> least_chord a b s ∈ Ileast_chord ai bi si.
Proof.
  intros. apply I.join_correct. unfold least_chord, Rmin.
  destruct Rle_dec; [left|right]; apply Ichord_correct; enclose.
Qed.

Definition Icrescent_slope (l : I.type) : I.type := I.sqrt prec ([16] - l * l)%I.

Definition Icrescent (l : I.type) : I.type :=
  ([8] * I.atan prec (l / Icrescent_slope l) + l * Icrescent_slope l / [2])%I.

(** * Sums over the parts *)

(** What the sums need of a part, enclosed once. *)
Record Ipart := { Istart : I.type; Imiddle : I.type; Irise : I.type }.

Definition prepare (p : part) : Ipart :=
  {| Istart := Irational (start p);
     Imiddle := ((Irational (start p) + Irational (stop p)) / [2])%I;
     Irise := Irational (Qred (top p - bottom p)) |}.

Lemma Irise_correct p : rise p ∈ Irise (prepare p).
Proof. unfold rise. rewrite <- Q2R_minus, <- Q2R_reduced. apply Irational_correct. Qed.

Fixpoint Imidpoints (f : I.type -> I.type) (parts : list Ipart) : I.type :=
  match parts with
  | nil => I.zero
  | p :: below => (Irise p * f (Imiddle p) + Imidpoints f below)%I
  end.

(** Twice the trapezoid sum. Neighbours share the value of f between them. *)
Fixpoint Itrapezoids (f : I.type -> I.type) (at_stop : I.type) (parts : list Ipart) : I.type :=
  match parts with
  | nil => I.zero
  | p :: below =>
      let at_start := f (Istart p) in
      (Irise p * (at_start + at_stop) + Itrapezoids f at_start below)%I
  end.

Definition Isum (r : rule) (f : I.type -> I.type) (parts : list Ipart) (x : I.type) : I.type :=
  match r with
  | Midpoint => Imidpoints f parts
  | Trapezoid => (Itrapezoids f (f x) parts / [2])%I
  end.

Definition encloses_up_to (x : R) (f : R -> R) (fi : I.type -> I.type) : Prop :=
  forall s si, 0 <= s <= x -> s ∈ si -> f s ∈ fi si.

Lemma Imidpoints_correct d f fi y parts :
  encloses_up_to y f fi -> forall x, covers d parts x -> x <= y ->
  sum Midpoint f parts ∈ Imidpoints fi (map prepare parts).
Proof.
  intros Hf. induction parts as [|p below IH]; cbn [sum mean map Imidpoints]; [intros; enclose|].
  intros x [-> [[Hwidth _] Hbelow]] Hx. pose proof (covers_nonnegative _ _ _ Hbelow).
  enclose; [apply Irise_correct|apply Hf; [lra|simpl; enclose]|apply (IH _ Hbelow); lra].
Qed.

Lemma Itrapezoids_correct d f fi y parts :
  encloses_up_to y f fi -> forall x at_x, covers d parts x -> x <= y -> f x ∈ at_x ->
  2 * sum Trapezoid f parts ∈ Itrapezoids fi at_x (map prepare parts).
Proof.
  intros Hf. induction parts as [|p below IH]; cbn [sum mean map Itrapezoids].
  { intros. rewrite Rmult_0_r. enclose. }
  intros x at_x [-> [[Hwidth _] Hbelow]] Hx Hstop. pose proof (covers_nonnegative _ _ _ Hbelow).
  assert (f (Q2R (start p)) ∈ fi (Istart (prepare p))).
  { apply Hf; [lra|apply Irational_correct]. }
  replace (2 * _) with
    (rise p * (f (Q2R (start p)) + f (Q2R (stop p))) + 2 * sum Trapezoid f below) by lra.
  enclose; [apply Irise_correct|apply (IH _ _ Hbelow); trivial; lra].
Qed.

Lemma Isum_correct r d f fi parts x xi :
  covers d parts x -> x ∈ xi -> encloses_up_to x f fi ->
  sum r f parts ∈ Isum r fi (map prepare parts) xi.
Proof.
  intros Hparts Hx Hf. pose proof (covers_nonnegative _ _ _ Hparts). destruct r; unfold Isum.
  - apply (Imidpoints_correct d f fi x parts Hf x Hparts). lra.
  - replace (sum _ _ _) with (2 * sum Trapezoid f parts / 2) by lra. enclose.
    apply (Itrapezoids_correct d f fi x parts Hf x _ Hparts); [lra|]. apply Hf; trivial. lra.
Qed.

(** * The margins *)

Definition Imargins (r : role) (rho rate : Q) (p : part) (below : list Ipart) : I.type * I.type :=
  let K := (([1] - [4] * Irational rho - Irational rate) * I.pi prec / Irational rho)%I in
  let a := Irational (start p) in
  let b := Irational (stop p) in
  let rise := Irise (prepare p) in
  match r with
  | Metric =>
      let at_a := (K * Irational (bottom p) + Isum Midpoint (Iinner a) below a - Icrescent a)%I in
      let growth := Isum Midpoint (Ileast_chord a b) below a in
      (at_a, at_a + rise * (K + Iinner a a) + (b - a) * (growth - Icrescent_slope a))%I
  | Minorant =>
      let saved := Isum Trapezoid (Iinner b) below a in
      let growth := Isum Trapezoid (Ileast_chord a b) below a in
      (Icrescent a - K * Irational (bottom p) - saved + (b - a) * growth,
       Icrescent b - K * Irational (top p) - saved - rise * Iinner b b)%I
  end.

Lemma Imargins_correct r rho rate d p below :
  covers d (p :: below) (Q2R (stop p)) -> Q2R (stop p) <= 2 ->
  let exact := margins r (supply (Q2R rho) (Q2R rate)) p below in
  let enclosed := Imargins r rho rate p (map prepare below) in
  fst exact ∈ fst enclosed /\ snd exact ∈ snd enclosed.
Proof.
  intros [_ [[Hwidth _] Hbelow]] Hb. pose proof (covers_nonnegative _ _ _ Hbelow).
  pose proof (Irise_correct p).
  destruct r; cbn [margins Imargins fst snd];
    unfold supply, width, crescent, Icrescent, crescent_slope, Icrescent_slope;
    split; enclose.
  all: try (apply (Isum_correct _ _ _ _ _ _ _ Hbelow); [enclose|intros s si Hs Hsi]).
  all: lazymatch goal with
       | |- inner _ _ ∈ _ => apply Iinner_correct; try lra; enclose
       | |- least_chord _ _ _ ∈ _ => apply Ileast_chord_correct; enclose
       end.
Qed.

Definition part_test (r : role) (rho rate : Q) (p : part) (below : list Ipart) : bool :=
  let enclosed := Imargins r rho rate p below in
  (starts_well r p || is_positive (fst enclosed)) && is_positive (snd enclosed).

Theorem part_test_sound r rho rate d p below :
  0 < supply (Q2R rho) (Q2R rate) -> covers d (p :: below) (Q2R (stop p)) -> Q2R (stop p) <= 2 ->
  part_test r rho rate p (map prepare below) = true ->
  has_margins r (supply (Q2R rho) (Q2R rate)) p below.
Proof.
  intros HK Hparts Hb [Hleft Hright]%andb_prop.
  destruct (Imargins_correct r rho rate d p below Hparts Hb) as [Hat_a Hat_b].
  split; [apply orb_prop in Hleft as [Hleft|Hleft]|].
  - apply (starts_well_sound r _ d); trivial. apply Hparts.
  - exact (Rlt_le _ _ (is_positive_sound _ _ Hleft Hat_a)).
  - exact (Rlt_le _ _ (is_positive_sound _ _ Hright Hat_b)).
Qed.

End Precision.

End MarginEnclosure.
