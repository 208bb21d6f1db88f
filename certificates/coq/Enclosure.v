(** A row in interval arithmetic, over any of Interval's number formats. Every
    case split is decided on the rationals, before any rounding. *)

From Coq Require Import Reals Lra List QArith Qreals.
From Interval Require Import Xreal Interval.
From Hdcert Require Import Calculus Area Rows Exact Intervals.
Open Scope R_scope.

Module RowEnclosure (I : IntervalOps).

Module Import A := Arithmetic I.

Section Precision.

Context (bits : Precision).

Definition Iacos (x : I.type) : I.type :=
  (I.pi prec / [2] - [2] * I.atan prec (x / ([1] + I.sqrt prec ([1] - I.sqr prec x))))%I.

Lemma Iacos_correct x xi : -1 < x < 1 -> x ∈ xi -> acos x ∈ Iacos xi.
Proof. intros. rewrite acos_by_atan by lra. unfold Iacos. enclose. Qed.

Definition Iarea_triangle (l s : I.type) : I.type :=
  let cos_theta := ((s * s + l * l - [4]) / ([2] * l * s))%I in
  let cos_phi := (([4] + l * l - s * s) / ([4] * l))%I in
  let heron := ((s + l + [2]) * (s + l - [2]) * (s - l + [2]) * (l - s + [2]))%I in
  (s * (s * (I.pi prec - Iacos cos_theta)) - [4] * Iacos cos_phi + I.sqrt prec heron / [2])%I.

Definition Iarea (l s : Q) : I.type :=
  if Qle_bool s (2 - l) then [0]%I
  else if Qle_bool s (l - 2) then (I.pi prec * (Irational s * Irational s))%I
  else Iarea_triangle (Irational l) (Irational s).

Lemma Iarea_correct l s : 0 < Q2R l -> 0 <= Q2R s <= 2 -> area (Q2R l) (Q2R s) ∈ Iarea l s.
Proof.
  intros Hl Hs. unfold Iarea. destruct (Qle_bool_spec s (2 - l)) as [Hin|Hin];
    autorewrite with q2r in Hin; [|compare_rationals].
  - rewrite area_inside by lra. enclose.
  - rewrite area_outside by lra. enclose.
  - destruct (triangle_cosines (Q2R s) (Q2R l)); try lra.
    unfold area, heron, Iarea_triangle. enclose; apply Iacos_correct; auto;
      unfold cos_theta, cos_phi; enclose.
Qed.

Fixpoint Itotal (f : Q -> I.type) (jumps : list jump) : I.type :=
  match jumps with
  | nil => [0]%I
  | j :: rest => (Irational (height j) * f (place j) + Itotal f rest)%I
  end.

Lemma Itotal_correct f fi jumps :
  Forall rises jumps -> (forall x, 0 < Q2R x -> f (Q2R x) ∈ fi x) ->
  total f jumps ∈ Itotal fi jumps.
Proof.
  intros Hrises Hf. induction Hrises as [|j rest [[Hj _] _] _ IH]; simpl; enclose.
Qed.

Definition Imargin (rho rate : Q) (jumps : list jump) (l : Q) : I.type :=
  let saved x := if Qle_bool l x then [0]%I else Iarea l (Qmin2 x) in
  let ahead x := if Qle_bool l x then [1]%I else [0]%I in
  (([1] - [4] * Irational rho - Irational rate) * ([1] - Itotal ahead jumps) -
   Irational rho / I.pi prec * (Iarea l 2 - Itotal saved jumps))%I.

Lemma Imargin_correct rho rate jumps l :
  Forall rises jumps -> 0 < Q2R l ->
  (1 - 4 * Q2R rho - Q2R rate) * level jumps (Q2R l) -
  Q2R rho / PI * (area (Q2R l) 2 - total (saved (Q2R l)) jumps) ∈ Imargin rho rate jumps l.
Proof.
  intros Hrises Hl. unfold Imargin, level. enclose.
  - apply Itotal_correct; auto. intros x _. unfold ahead.
    compare_rationals; destruct Rle_dec; try lra; enclose.
  - rewrite <- (Q2R_integer 2). apply Iarea_correct; rewrite ?Q2R_integer; lra.
  - apply Itotal_correct; auto. intros x Hx. unfold saved.
    compare_rationals; destruct Rle_dec; try lra; enclose.
    rewrite <- Q2R_min2. apply Iarea_correct; auto.
    rewrite Q2R_min2. unfold Rmin. destruct Rle_dec; lra.
Qed.

(** False means only that the row is not shown to hold at this precision. *)
Definition check_row (rho rate : Q) (jumps : list jump) (l : Q) : bool :=
  is_positive (Imargin rho rate jumps l).

Theorem check_row_sound rho rate jumps l :
  Forall rises jumps -> 0 < Q2R l -> check_row rho rate jumps l = true ->
  row (Q2R rho) (Q2R rate) jumps (Q2R l).
Proof.
  intros Hrises Hl Hpositive. apply Rlt_le, Rminus_gt.
  now apply (is_positive_sound _ _ Hpositive), Imargin_correct.
Qed.

End Precision.

End RowEnclosure.
