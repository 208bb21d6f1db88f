(** Two margins on each part, one at either end, give the inequality on the whole
    part: for a metric (Lemma 4 of docs/proof.md), and reversed for a minorant
    (Lemma 8). Both proofs bound every term by an affine function of l. *)

From Coq Require Import Reals Lra Psatz List Bool QArith Qreals.
From Hdcert Require Import Claim Exact Savings Convexity Growth Parts.
Open Scope R_scope.

Inductive role := Metric | Minorant.

Definition margins (r : role) (K : R) (p : part) (below : list part) : R * R :=
  let a := Q2R (start p) in
  let b := Q2R (stop p) in
  match r with
  | Metric =>
      let at_a := K * Q2R (bottom p) + sum Midpoint (inner a) below - crescent a in
      let growth := sum Midpoint (least_chord a b) below in
      (at_a, at_a + rise p * (K + inner a a) + width p * (growth - crescent_slope a))
  | Minorant =>
      let saved := sum Trapezoid (inner b) below in
      let growth := sum Trapezoid (least_chord a b) below in
      (crescent a - K * Q2R (bottom p) - saved + width p * growth,
       crescent b - K * Q2R (top p) - saved - rise p * inner b b)
  end.

Definition has_margins (r : role) (K : R) (p : part) (below : list part) : Prop :=
  0 <= fst (margins r K p below) /\ 0 <= snd (margins r K p below).

(** The margin at l = 0 is often exactly 0, which no enclosure could show. *)
Definition starts_well (r : role) (p : part) : bool :=
  Qle_bool (start p) 0 &&
  match r with Metric => Qle_bool 0 (bottom p) | Minorant => Qle_bool (bottom p) 0 end.

Lemma starts_well_sound r K d p below :
  0 < K -> covers d below (Q2R (start p)) -> starts_well r p = true ->
  0 <= fst (margins r K p below).
Proof.
  intros HK Hbelow. destruct r; unfold starts_well; compare_rationals; try discriminate;
    destruct (covers_0 _ _ _ Hbelow) as [Ha ->]; trivial; simpl; rewrite Ha, crescent_0; nra.
Qed.

(** The inequality for a minorant e is that of [holds_at], reversed. *)
Definition reversed_at (K : R) (e : R -> R) (l : R) : Prop :=
  exists S, saves e l (e l) (Rmin l 2) S /\ K * e l <= crescent_area l - S.

Section Part.

Variables (K : R) (d : R -> R) (p : part) (below : list part) (l : R).
Let a := Q2R (start p).
Let b := Q2R (stop p).
Hypothesis Hparts : covers d (p :: below) b.
Hypothesis Hl : 0 < l.
Hypothesis Hab : a <= l <= b.
Hypothesis Hb : b <= 2.

Let Hbelow : covers d below a := proj2 (proj2 Hparts).
Let Ha : 0 <= a := covers_nonnegative _ _ _ Hbelow.
Let Hwidth : a < b := proj1 (proj1 (proj2 Hparts)).

Lemma value_on_part : d l = Q2R (bottom p) + rise p / (b - a) * (l - a).
Proof. now apply Hparts. Qed.

Lemma between_margins r x :
  has_margins r K p below ->
  x = ((b - l) * fst (margins r K p below) + (l - a) * snd (margins r K p below)) / (b - a) ->
  0 <= x.
Proof. intros [Hleft Hright] ->. apply Rcomplements.Rdiv_le_0_compat; nra. Qed.

Lemma metric_on_part : has_margins Metric K p below -> holds_at K d l.
Proof.
  intros Hmargins.
  destruct (savings_within_part d l p below Hparts Hl Hab Hb) as [S [HS [Hsaved _]]].
  exists S. split; [exact HS|]. fold a in Hsaved. rewrite crescent_by_atan by lra.
  pose proof (sum_growth Midpoint d below a b a l Hbelow ltac:(lra) ltac:(lra)) as Hgrowth.
  pose proof (crescent_concave a l ltac:(lra) ltac:(lra)) as Htangent. cbv beta in Htangent.
  enough (0 <= K * d l + (d l - Q2R (bottom p)) * inner a a + sum Midpoint (inner a) below +
               (l - a) * (sum Midpoint (least_chord a b) below - crescent_slope a) - crescent a)
    by lra.
  apply (between_margins _ _ Hmargins).
  rewrite value_on_part. simpl. unfold width. fold a b. field. lra.
Qed.

Lemma minorant_on_part : has_margins Minorant K p below -> reversed_at K d l.
Proof.
  intros Hmargins.
  destruct (savings_within_part d l p below Hparts Hl Hab Hb) as [S [HS [_ Hsaved]]].
  exists S. split; [exact HS|]. fold b in Hsaved. rewrite crescent_by_atan by lra.
  pose proof (sum_growth Trapezoid d below a b l b Hbelow ltac:(lra) ltac:(lra)) as Hgrowth.
  pose (secant := ((b - l) * crescent a + (l - a) * crescent b) / (b - a)).
  assert (Hsecant : secant <= crescent l).
  { pose proof (under_chord _ _ 0 2 a b l crescent_concave Ha Hb Hab).
    apply Rcomplements.Rle_div_l; lra. }
  enough (0 <= secant - K * d l - (d l - Q2R (bottom p)) * inner b b -
               sum Trapezoid (inner b) below + (b - l) * sum Trapezoid (least_chord a b) below)
    by lra.
  apply (between_margins _ _ Hmargins).
  rewrite value_on_part. simpl. unfold secant, rise, width. fold a b. field. lra.
Qed.

End Part.

Theorem margins_suffice r K d parts l :
  covers d parts 2 -> each_part (has_margins r K) parts -> 0 < l <= 2 ->
  match r with Metric => holds_at K d l | Minorant => reversed_at K d l end.
Proof.
  intros Hparts Hmargins Hl.
  destruct (part_containing _ _ _ _ _ Hparts Hmargins Hl) as [p [below Hp]].
  destruct r; [apply (metric_on_part K d p below)|apply (minorant_on_part K d p below)]; tauto.
Qed.
