(** An enclosure of the arctangent for the inner loop. On [0, sqrt 3], in doubles,
    it is several times as fast as Interval's own: it halves the angle three times
    and sums a series whose coefficients are enclosed beforehand. *)

From Coq Require Import Reals Lra Psatz List.
From Coquelicot Require Import Coquelicot.
From Interval Require Import Xreal Interval.
From Hdcert Require Import Calculus Intervals.
Open Scope R_scope.

(** * Half angles *)

Lemma acos_by_tangent c : -1 < c < 1 -> acos c = 2 * atan (sqrt (1 - c²) / (1 + c)).
Proof.
  intros Hc. rewrite <- sin_acos by lra. rewrite <- (cos_acos c) at 3 by lra.
  pose proof (acos_bound_lt c Hc).
  set (h := acos c / 2). replace (acos c) with (2 * h) in * by (unfold h; lra).
  rewrite half_tangent, atan_tan; lra.
Qed.

Lemma atan_halved t : atan t = 2 * atan (t / (1 + sqrt (1 + t²))).
Proof.
  assert (0 < sqrt (1 + t²)) by (apply sqrt_lt_R0; unfold Rsqr; nra).
  replace (t / (1 + sqrt (1 + t²))) with (sin (atan t) / (1 + cos (atan t)))
    by (rewrite sin_atan, cos_atan; field; lra).
  pose proof (atan_bound t).
  set (h := atan t / 2). replace (atan t) with (2 * h) in * by (unfold h; lra).
  rewrite half_tangent, atan_tan; lra.
Qed.

(** * The series *)

(** The sum of (-t^2)^i / (2 (n + i) + 1) over i >= 0, as an integral. *)
Definition tail (t : R) (n : nat) : R := RInt (fun u => (u * u) ^ n / (1 + t² * (u * u))) 0 1.

Lemma denominator_positive t u : 0 < 1 + t² * (u * u).
Proof. pose proof (Rle_0_sqr t). nra. Qed.

Lemma is_RInt_tail t n : is_RInt (fun u => (u * u) ^ n / (1 + t² * (u * u))) 0 1 (tail t n).
Proof.
  apply is_RInt_continuous. intros u. apply (ex_derive_continuous (V := R_NormedModule)).
  auto_derive. apply Rgt_not_eq, denominator_positive.
Qed.

Lemma tail_step t n : tail t n = 1 / INR (S (2 * n)) - t² * tail t (S n).
Proof.
  enough (t² * tail t (S n) + tail t n = 1 / INR (S (2 * n))) by lra.
  pose proof (is_RInt_combine _ _ 0 1 t² _ _ (is_RInt_tail t (S n)) (is_RInt_tail t n)) as Hsum.
  rewrite <- (is_RInt_unique _ _ _ _ Hsum).
  apply is_RInt_unique, (is_RInt_congr _ _ _ _ _ _ (is_RInt_pow 0 1 (2 * n))); [lra| |].
  - intros u _. rewrite pow_sqr. cbn [pow]. field. apply Rgt_not_eq, denominator_positive.
  - rewrite pow1, pow_ne_zero by discriminate. lra.
Qed.

Lemma tail_bounds t n : 0 <= tail t n <= 1.
Proof.
  assert (Hpositive : forall m, 0 <= tail t m).
  { intros m. apply (is_RInt_ge_0 _ 0 1 _ Rle_0_1 (is_RInt_tail t m)). intros u _.
    apply Rdiv_le_0_compat; [apply pow_le; nra|apply denominator_positive]. }
  split; [apply Hpositive|]. rewrite tail_step.
  assert (1 / INR (S (2 * n)) <= 1).
  { rewrite S_INR. pose proof (pos_INR (2 * n)). apply <- Rle_div_l; lra. }
  generalize (Hpositive (S n)) (Rle_0_sqr t). nra.
Qed.

Lemma atan_by_tail t : atan t = t * tail t 0.
Proof.
  assert (Hatan :
    is_RInt (fun u => t * (1 / (1 + t² * (u * u)))) 0 1 (atan (t * 1) - atan (t * 0))).
  { apply (is_RInt_antiderivative (fun u => atan (t * u))); [lra|..]; intros u;
      pose proof (denominator_positive t u); [repeat continuity_step; lra..|].
    intros _. auto_derive; [exact I|]. unfold Rsqr in *. field. lra. }
  rewrite Rmult_1_r, Rmult_0_r, atan_0, Rminus_0_r in Hatan.
  rewrite <- (is_RInt_unique _ _ _ _ Hatan).
  exact (is_RInt_unique _ _ _ _ (is_RInt_scal _ 0 1 t _ (is_RInt_tail t 0))).
Qed.

(** * The enclosure *)

Module ArctangentEnclosure (I : IntervalOps).

Module Export A := Arithmetic I.

Section Precision.

Context (bits : Precision).

(** Horner's rule for [terms] terms from the nth on, as a function of t^2. *)
Fixpoint Itail (n terms : nat) : I.type -> I.type :=
  match terms with
  | O => let unit := I.join [0]%I [1]%I in fun _ => unit
  | S terms =>
      let coefficient := ([1] / [Z.of_nat (S (2 * n))])%I in
      let rest := Itail (S n) terms in
      fun square => (coefficient - square * rest square)%I
  end.

Lemma Itail_correct t square terms : t² ∈ square -> forall n, tail t n ∈ Itail n terms square.
Proof.
  intros Hsquare. induction terms; intros n; cbn [Itail].
  - apply J.join_correct with 0 1; [enclose..|apply tail_bounds].
  - rewrite tail_step, INR_IZR_INZ. enclose.
Qed.

(** Each term gives about 6 bits. Apply this to [terms] once, outside any loop. *)
Definition Iatan (terms : nat) : I.type -> I.type :=
  let one := [1]%I in
  let eight := [8]%I in
  let series := Itail 0 terms in
  let halved t := (t / (one + I.sqrt prec (one + I.sqr prec t)))%I in
  fun t => let u := halved (halved (halved t)) in (eight * (u * series (I.sqr prec u)))%I.

Theorem Iatan_correct terms t ti : t ∈ ti -> atan t ∈ Iatan terms ti.
Proof.
  intros Ht. pose (halved t := t / (1 + sqrt (1 + t²))).
  replace (atan t) with (8 * atan (halved (halved (halved t)))).
  - rewrite atan_by_tail. unfold Iatan, halved. enclose. apply Itail_correct. enclose.
  - generalize (atan_halved t) (atan_halved (halved t)) (atan_halved (halved (halved t))).
    unfold halved. lra.
Qed.

End Precision.

End ArctangentEnclosure.
