(** A function that is linear on each of a chain of parts of [0, 2]: its savings
    exist and lie between a midpoint sum and a trapezoid sum (Lemma 3 of
    docs/proof.md), and its integral over the disk is rational. *)

From Coq Require Import Reals Lra Psatz List QArith Qreals.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Calculus Area Exact Savings Convexity Growth.
Open Scope R_scope.

(** The line from (start, bottom) to (stop, top). *)
Record part := { start : Q; stop : Q; bottom : Q; top : Q }.

Definition width (p : part) : R := Q2R (stop p) - Q2R (start p).
Definition rise (p : part) : R := Q2R (top p) - Q2R (bottom p).

Definition follows (d : R -> R) (p : part) : Prop :=
  Q2R (start p) < Q2R (stop p) /\ Q2R (bottom p) <= Q2R (top p) /\
  forall l, Q2R (start p) <= l <= Q2R (stop p) ->
    d l = Q2R (bottom p) + rise p / width p * (l - Q2R (start p)).

(** The parts lead from x down to 0, and d follows each. *)
Fixpoint covers (d : R -> R) (parts : list part) (x : R) : Prop :=
  match parts with
  | nil => x = 0
  | p :: below => x = Q2R (stop p) /\ follows d p /\ covers d below (Q2R (start p))
  end.

(** P holds of each part, given the parts below it. *)
Fixpoint each_part (P : part -> list part -> Prop) (parts : list part) : Prop :=
  match parts with nil => True | p :: below => P p below /\ each_part P below end.

Lemma follows_ends d p :
  follows d p -> d (Q2R (start p)) = Q2R (bottom p) /\ d (Q2R (stop p)) = Q2R (top p).
Proof. intros [Hwidth [_ Hd]]. rewrite !Hd by lra. unfold rise, width. split; field; lra. Qed.

Lemma follows_slope d p : follows d p -> 0 <= rise p / width p.
Proof. intros [Hwidth [Hrise _]]. apply Rdiv_le_0_compat; unfold rise, width; lra. Qed.

Lemma covers_nonnegative d parts : forall x, covers d parts x -> 0 <= x.
Proof.
  induction parts as [|p below IH]; simpl; [intros; lra|].
  intros x [-> [[Hwidth _] Hbelow%IH]]. lra.
Qed.

Lemma covers_0 d parts x : covers d parts x -> x <= 0 -> x = 0 /\ parts = nil.
Proof.
  destruct parts; [easy|]. intros [-> [[Hwidth _] Hbelow%covers_nonnegative]]. lra.
Qed.

Lemma part_containing d P l parts :
  forall x, covers d parts x -> each_part P parts -> 0 < l <= x ->
  exists p below, covers d (p :: below) (Q2R (stop p)) /\ P p below /\
                  Q2R (start p) <= l <= Q2R (stop p) /\ Q2R (stop p) <= x.
Proof.
  induction parts as [|p below IH]; [simpl; intros; lra|].
  intros x [-> [Hp Hbelow]] [HP Hrest] Hl. destruct (Rle_dec l (Q2R (start p))).
  - destruct (IH _ Hbelow Hrest) as [q [lower Hq]]; [lra|].
    exists q, lower. pose proof (proj1 Hp). intuition lra.
  - exists p, below. simpl. intuition lra.
Qed.

(** * Sums over the parts *)

(** A rule takes the mean of a function over a part from a few of its values. *)
Inductive rule := Midpoint | Trapezoid.

Definition mean (r : rule) (f : R -> R) (p : part) : R :=
  match r with
  | Midpoint => f ((Q2R (start p) + Q2R (stop p)) / 2)
  | Trapezoid => (f (Q2R (start p)) + f (Q2R (stop p))) / 2
  end.

Fixpoint sum (r : rule) (f : R -> R) (parts : list part) : R :=
  match parts with nil => 0 | p :: below => rise p * mean r f p + sum r f below end.

Lemma sum_le r d f g h c parts :
  forall x, covers d parts x -> (forall s, 0 <= s <= x -> f s + c * g s <= h s) ->
  sum r f parts + c * sum r g parts <= sum r h parts.
Proof.
  induction parts as [|p below IH]; simpl; [intros; lra|].
  intros x [-> [[Hwidth [Hrise _]] Hbelow]] Hle. pose proof (covers_nonnegative _ _ _ Hbelow).
  assert (sum r f below + c * sum r g below <= sum r h below).
  { apply (IH _ Hbelow). intros. apply Hle. lra. }
  enough (mean r f p + c * mean r g p <= mean r h p) by (unfold rise; nra).
  destruct r; simpl; [apply Hle; lra|].
  generalize (Hle (Q2R (start p))) (Hle (Q2R (stop p))). lra.
Qed.

Lemma sum_growth r d parts a b l l' :
  covers d parts a -> a <= l <= l' -> l' <= b <= 2 ->
  sum r (inner l) parts + (l' - l) * sum r (least_chord a b) parts <= sum r (inner l') parts.
Proof.
  intros Hparts Hl Hb. apply (sum_le _ _ _ _ _ _ _ _ Hparts). intros. now apply inner_growth.
Qed.

(** * The savings *)

(** Integration by parts, with [inner l] as the primitive of [arc l]. *)
Lemma is_RInt_arc_ramp l x y :
  0 < l -> x <= y ->
  is_RInt (fun s => arc l s * (y - s)) x y (RInt (inner l) x y - (y - x) * inner l x).
Proof.
  intros Hl Hxy. pose (F t := inner l t * (y - t) + RInt (inner l) x t).
  assert (HF : forall t, is_derive F t (arc l t * (y - t))).
  { intros t.
    replace (arc l t * (y - t)) with (arc l t * (y - t) + inner l t * -1 + inner l t) by ring.
    apply (is_derive_plus (fun t => inner l t * (y - t)) (RInt (inner l) x)).
    - apply (Derive.is_derive_mult (inner l) (fun t => y - t)); [now apply is_derive_inner|].
      auto_derive; [exact I|ring].
    - apply is_derive_primitive. intros. now apply continuous_inner. }
  replace (RInt (inner l) x y - (y - x) * inner l x) with (F y - F x)
    by (unfold F; rewrite RInt_point; unfold zero; simpl; ring).
  apply is_RInt_antiderivative; auto; intros t.
  - continuity_step; [now apply continuous_arc|repeat continuity_step].
  - apply (ex_derive_continuous F). eexists. apply HF.
Qed.

Lemma saves_along_part d l p y S :
  0 < l -> follows d p -> 0 <= Q2R (start p) <= y -> y <= Q2R (stop p) <= 2 ->
  saves d l (d (Q2R (start p))) (Q2R (start p)) S ->
  saves d l (d y) y (S + rise p / width p * RInt (inner l) (Q2R (start p)) y).
Proof.
  intros Hl [_ [_ Hd]] Hx Hy HS. set (x := Q2R (start p)) in *.
  apply (saves_against _ _ _ (d y)) in HS; [|lra..].
  eapply is_RInt_join; [exact HS|eapply is_RInt_congr; [|apply Hx| |reflexivity]|].
  - apply (is_RInt_scal _ _ _ (rise p / width p) _ (is_RInt_arc_ramp l x y Hl (proj2 Hx))).
  - intros s Hs. unfold scal. simpl. unfold mult. simpl. rewrite !Hd by lra. ring.
  - unfold scal. simpl. unfold mult. simpl. rewrite !Hd, inner_area by lra. ring.
Qed.

Lemma is_RInt_inner l x y : 0 < l -> is_RInt (inner l) x y (RInt (inner l) x y).
Proof. intros. apply is_RInt_continuous. intros. now apply continuous_inner. Qed.

Theorem savings_of_parts d l parts :
  0 < l -> forall x, covers d parts x -> x <= 2 ->
  exists S, saves d l (d x) x S /\
            (l <= 2 -> sum Midpoint (inner l) parts <= S <= sum Trapezoid (inner l) parts).
Proof.
  intros Hl. induction parts as [|p below IH]; cbn [covers sum].
  { intros x -> _. exists 0. split; [apply saves_nothing|lra]. }
  intros x [-> [Hp Hbelow]] Hx. pose proof (covers_nonnegative _ _ _ Hbelow).
  pose proof (proj1 Hp) as Hwidth. destruct (IH _ Hbelow) as [S [HS Hbounds]]; [lra|].
  eexists. split; [apply (saves_along_part d l p _ S); trivial; lra|].
  intros Hl2. specialize (Hbounds Hl2). set (integral := RInt _ _ _).
  assert (width p * mean Midpoint (inner l) p <= integral <= width p * mean Trapezoid (inner l) p).
  { apply (midpoint_and_trapezoid _ (arc l) 0 2); trivial; [now apply inner_convex|].
    now apply is_RInt_inner. }
  pose proof (follows_slope _ _ Hp). set (slope := rise p / width p) in *.
  replace (rise p) with (slope * width p) by (unfold slope, width; field; lra). nra.
Qed.

(** The part that holds l is bounded by the least and the greatest inner area on it. *)
Theorem savings_within_part d l p below :
  let a := Q2R (start p) in let b := Q2R (stop p) in
  covers d (p :: below) b -> 0 < l -> a <= l <= b -> b <= 2 ->
  exists S, saves d l (d l) (Rmin l 2) S /\
    sum Midpoint (inner l) below + (d l - Q2R (bottom p)) * inner a a <= S <=
    sum Trapezoid (inner l) below + (d l - Q2R (bottom p)) * inner b b.
Proof.
  intros a b [_ [Hp Hbelow]] Hl Hab Hb. pose proof (covers_nonnegative _ _ _ Hbelow) as Ha.
  fold a in Ha. destruct (savings_of_parts d l below Hl a Hbelow) as [S [HS Hbounds]]; [lra|].
  rewrite Rmin_left by lra.
  eexists. split; [apply (saves_along_part d l p _ S); trivial; fold a b; lra|].
  fold a. set (integral := RInt _ _ _).
  assert (Hrange : forall s, a < s < l -> inner a a <= inner l s <= inner b b).
  { intros s Hs. generalize (inner_monotone a l a) (inner_increment l a s)
      (inner_monotone l b s) (inner_increment b s b). lra. }
  assert ((l - a) * inner a a <= integral <= (l - a) * inner b b).
  { pose proof (is_RInt_inner l a l Hl) as Hintegral. split.
    - apply (is_RInt_le _ _ a l _ _ (proj1 Hab) (is_RInt_const a l (inner a a)) Hintegral), Hrange.
    - apply (is_RInt_le _ _ a l _ _ (proj1 Hab) Hintegral (is_RInt_const a l (inner b b))), Hrange.
  }
  pose proof (follows_slope _ _ Hp). rewrite (proj2 (proj2 Hp) l Hab). fold a.
  specialize (Hbounds ltac:(lra)). nra.
Qed.

(** * The integral over the disk *)

(** The integral of d over the disk that the parts cover, divided by PI. *)
Fixpoint mass (parts : list part) : Q :=
  match parts with
  | nil => 0%Q
  | p :: below =>
      let moment := (bottom p * (2 * start p + stop p) + top p * (start p + 2 * stop p))%Q in
      Qred ((stop p - start p) * moment * (1 # 3) + mass below)
  end.

Theorem is_RInt_mass d parts :
  forall x, covers d parts x -> is_RInt (fun s => 2 * PI * s * d s) 0 x (PI * Q2R (mass parts)).
Proof.
  induction parts as [|p below IH]; cbn [covers mass].
  { intros x ->. rewrite Q2R_integer, Rmult_0_r. apply is_RInt_vanishing; intros; lra. }
  intros x [-> [[Hwidth [_ Hd]] Hbelow]]. pose (slope := rise p / width p).
  eapply is_RInt_join; [exact (IH _ Hbelow)| |].
  - pose (at_0 := Q2R (bottom p) - slope * Q2R (start p)).
    apply (is_RInt_quadratic _ 0 (2 * PI * at_0) (2 * PI * slope)); [lra| |reflexivity].
    intros s Hs. rewrite Hd by lra. unfold at_0, slope. ring.
  - autorewrite with q2r. change (Q2R (1 # 3)) with (1 / 3). unfold slope, rise, width. field. lra.
Qed.
