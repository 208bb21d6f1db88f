(** Finitely many inequalities, the rows, imply the claim for every real l.

    A step metric is described here by its jumps: the value at l is 1 less the
    heights of the jumps at or beyond l. There is one row at each jump and one
    beyond 4. *)

From Coq Require Import Reals Lra Psatz List QArith Qreals.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Calculus Area.
Open Scope R_scope.

Record jump := { place : Q; height : Q }.

(** The sum of height * f(place) over the jumps. *)
Fixpoint total (f : R -> R) (jumps : list jump) : R :=
  match jumps with
  | nil => 0
  | j :: rest => Q2R (height j) * f (Q2R (place j)) + total f rest
  end.

Definition ahead (l x : R) : R := if Rle_dec l x then 1 else 0.

Definition level (jumps : list jump) (l : R) : R := 1 - total (ahead l) jumps.

(** A jump at x < l saves its height on the part of the crescent within x of y. *)
Definition saved (l x : R) : R := if Rle_dec l x then 0 else area l (Rmin x 2).

Definition row (rho rate : R) (jumps : list jump) (l : R) : Prop :=
  rho / PI * (area l 2 - total (saved l) jumps) <= (1 - 4 * rho - rate) * level jumps l.

Definition rises (j : jump) : Prop := 0 < Q2R (place j) <= 4 /\ 0 <= Q2R (height j).

Definition admissible (jumps : list jump) : Prop :=
  List.Forall rises jumps /\ total (fun _ => 1) jumps <= 1.

(** * Sums over the jumps *)

Lemma total_ext f g jumps :
  (forall j, In j jumps -> f (Q2R (place j)) = g (Q2R (place j))) ->
  total f jumps = total g jumps.
Proof. induction jumps; simpl; intros H; [|rewrite H, IHjumps]; auto. Qed.

Lemma total_le f g jumps :
  List.Forall rises jumps ->
  (forall j, In j jumps -> rises j -> f (Q2R (place j)) <= g (Q2R (place j))) ->
  total f jumps <= total g jumps.
Proof.
  induction 1 as [|j rest Hj _ IH]; simpl; intros H; [lra|].
  apply Rplus_le_compat; auto. apply Rmult_le_compat_l; auto. apply Hj.
Qed.

Lemma total_affine a b f jumps :
  total (fun x => a + b * f x) jumps = a * total (fun _ => 1) jumps + b * total f jumps.
Proof. induction jumps; simpl; [|rewrite IHjumps]; ring. Qed.

Lemma total_zero jumps : total (fun _ => 0) jumps = 0.
Proof. induction jumps; simpl; lra. Qed.

Lemma level_is_metric jumps : admissible jumps -> is_metric (level jumps).
Proof.
  intros [Hrises Htotal]. unfold level. pose proof (total_zero jumps).
  assert (forall l, total (fun _ => 0) jumps <= total (ahead l) jumps <= total (fun _ => 1) jumps)
    as Hrange.
  { split; apply total_le; auto; intros; unfold ahead; destruct Rle_dec; lra. }
  split; [|split].
  - intros s l Hsl. enough (total (ahead l) jumps <= total (ahead s) jumps) by lra.
    apply total_le; auto. intros. unfold ahead. repeat destruct Rle_dec; lra.
  - intros l _. specialize (Hrange l). lra.
  - intros l Hl. specialize (Hrange l).
    enough (total (ahead l) jumps <= total (fun _ => 0) jumps) by lra.
    apply total_le; auto. intros j _ [Hj _]. unfold ahead. destruct Rle_dec; lra.
Qed.

(** * The savings integral *)

Lemma is_RInt_one_jump l x :
  0 < l -> 0 < x ->
  is_RInt (fun s => arc l s * (ahead s x - ahead l x)) 0 (Rmin l 2) (saved l x).
Proof.
  intros Hl Hx. unfold saved, ahead. destruct (Rle_dec l x).
  - apply is_RInt_vanishing; unfold Rmin; intros; repeat destruct Rle_dec; lra.
  - apply (is_RInt_join _ 0 (Rmin x 2) _ (area l (Rmin x 2)) 0); [| |lra].
    + eapply is_RInt_congr; [apply (is_RInt_arc (Rmin x 2) l)|..];
        unfold Rmin; intros; repeat destruct Rle_dec; lra.
    + apply is_RInt_vanishing; unfold Rmin; intros; repeat destruct Rle_dec; lra.
Qed.

Lemma is_RInt_savings jumps l :
  List.Forall rises jumps -> 0 < l ->
  is_RInt (fun s => arc l s * (level jumps l - level jumps s)) 0 (Rmin l 2)
    (total (saved l) jumps).
Proof.
  intros Hrises Hl. assert (0 <= Rmin l 2) by (apply Rmin_glb; lra). unfold level.
  induction Hrises as [|j rest [[Hj _] _] _ IH]; simpl.
  - apply is_RInt_vanishing; intros; lra.
  - eapply is_RInt_congr; [|assumption| |reflexivity].
    + apply is_RInt_combine; [now apply is_RInt_one_jump|exact IH].
    + intros. simpl. ring.
Qed.

(** * One row covers a whole cell *)

Definition same_cell (jumps : list jump) (l t : R) : Prop :=
  forall j, In j jumps -> (l <= Q2R (place j) <-> t <= Q2R (place j)).

Lemma row_covers_cell rho rate jumps l t :
  0 < rho -> admissible jumps -> 0 < l -> l <= t \/ 4 <= t -> same_cell jumps l t ->
  row rho rate jumps t -> row rho rate jumps l.
Proof.
  intros Hrho [Hrises Htotal] Hl Hlt Hsame. unfold row.
  assert (Hcrescent : area l 2 <= area t 2).
  { generalize (outer_area_monotone 0 l t). rewrite !area_0; lra. }
  assert (Hunsaved : total (fun x => area l 2 + -1 * saved l x) jumps <=
                     total (fun x => area t 2 + -1 * saved t x) jumps).
  { apply total_le; auto. intros j Hj [Hx _]. specialize (Hsame j Hj).
    generalize (outer_area_monotone (Rmin (Q2R (place j)) 2) l t).
    unfold saved, Rmin. repeat destruct Rle_dec; lra. }
  rewrite !total_affine in Hunsaved.
  replace (level jumps l) with (level jumps t).
  - apply Rle_trans, Rmult_le_compat_l; [|nra].
    apply Rdiv_le_0_compat; [lra|apply PI_RGT_0].
  - unfold level. f_equal. apply total_ext. intros j Hj. specialize (Hsame j Hj).
    unfold ahead. repeat destruct Rle_dec; tauto.
Qed.

Lemma next_jump jumps l :
  (forall j, In j jumps -> Q2R (place j) < l) \/
  exists j, In j jumps /\ l <= Q2R (place j) /\ same_cell jumps l (Q2R (place j)).
Proof.
  induction jumps as [|i rest [Hnone|[j [Hj [Hlj Hsame]]]]].
  - left. intros j [].
  - destruct (Rle_dec l (Q2R (place i))).
    + right. exists i. split; [now left|split; [assumption|]].
      intros k [<-|Hk]; [|specialize (Hnone k Hk)]; lra.
    + left. intros k [<-|Hk]; auto; lra.
  - right. assert (Hcase : l <= Q2R (place i) <= Q2R (place j) \/
                           Q2R (place i) < l \/ Q2R (place j) < Q2R (place i)) by lra.
    destruct Hcase; [exists i|exists j]; (split; [simpl; auto|split; [lra|]]);
      (intros k [<-|Hk]; [|specialize (Hsame k Hk)]; lra).
Qed.

(** The row at 5 stands for every l beyond the last jump. *)
Theorem rows_suffice rho rate jumps (d : R -> R) :
  0 < rho < 1 / 4 -> 0 < rate -> admissible jumps -> (forall l, d l = level jumps l) ->
  (forall j, In j jumps -> row rho rate jumps (Q2R (place j))) -> row rho rate jumps 5 ->
  contracts rho rate d.
Proof.
  intros Hrho Hrate Hadm Hd Hrows Hlast.
  split; [exact Hrho|split; [exact Hrate|split]].
  - destruct (level_is_metric jumps Hadm) as [H1 [H2 H3]].
    split; [|split]; intros; rewrite !Hd; auto.
  - intros l Hl. exists (total (saved l) jumps). split.
    + eapply is_RInt_congr; [exact (is_RInt_savings jumps l (proj1 Hadm) Hl)|..].
      * apply Rmin_glb; lra.
      * intros s Hs. simpl. rewrite !Hd, arc_theta by lra. ring.
      * reflexivity.
    + rewrite Hd, crescent_area_eq by exact Hl. apply Rle_ge.
      destruct (next_jump jumps l) as [Hnone|[j [Hj [Hlj Hsame]]]].
      * apply (row_covers_cell rho rate jumps l 5); auto; try lra.
        intros j Hj. specialize (Hnone j Hj).
        destruct (proj1 (Forall_forall _ _) (proj1 Hadm) j Hj). lra.
      * apply (row_covers_cell rho rate jumps l (Q2R (place j))); auto; lra.
Qed.
