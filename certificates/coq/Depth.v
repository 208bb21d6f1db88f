(** m = - min Phi, enclosed to 40 digits: Lemma S1 of docs/spectral.md at one
    frequency, just short of the first dip. Only rational arithmetic is used. *)

From Coq Require Import Reals Lra Psatz QArith Qreals.
From Coquelicot Require Import Coquelicot.
From Hdcert Require Import Claim Exact Bessel.
Open Scope R_scope.

(** * The partial sums of the power series lie above and below in turn *)

Definition term (n j : nat) (w : R) : R :=
  (- (w * w / 4)) ^ j / (INR (fact j) * INR (fact (n + j))).

(** The sum of [count] terms, from number j on. *)
Fixpoint terms (n j count : nat) (w : R) : R :=
  match count with O => 0 | S count => term n j w + terms n (S j) count w end.

Lemma first_term n w : term n 0 w = / INR (fact n).
Proof. unfold term. rewrite Nat.add_0_r. simpl. field. apply INR_fact_neq_0. Qed.

Lemma next_term n j w :
  term n (S j) w = - (w * w / 4) / (INR (S j) * INR (S (n + j))) * term n j w.
Proof.
  unfold term. rewrite Nat.add_succ_r, !fact_simpl, !mult_INR. cbn [pow].
  field. repeat split; auto using INR_fact_neq_0, not_0_INR.
Qed.

Lemma is_derive_terms n count : forall j (w : R),
  is_derive (terms n (S j) count) w (- w / 2 * terms (S n) j count w).
Proof.
  induction count as [|count IH]; intros j w; cbn [terms]; [auto_derive; [exact I|ring]|].
  rewrite Rmult_plus_distr_l. apply (is_derive_plus (term n (S j))); [|apply IH].
  unfold term. rewrite <- Nat.add_succ_comm, (fact_simpl j), mult_INR.
  pose proof (INR_fact_neq_0 (S n + j)). pose proof (INR_fact_neq_0 j).
  assert (INR (S j) <> 0) by now apply not_0_INR.
  generalize dependent (INR (fact (S n + j))). intros factorial Hfactorial.
  auto_derive; [exact I|]. change (match j with O => 1 | _ => _ end) with (INR (S j)).
  unfold Rdiv. field. auto.
Qed.

Lemma later_terms_at_0 n count : forall j, terms n (S j) count 0 = 0.
Proof. induction count as [|count IH]; intros j; cbn [terms]; rewrite ?IH, ?next_term; lra. Qed.

Theorem sums_alternate last : forall n w,
  0 <= w -> 0 <= (-1) ^ last * (terms n 0 (S last) w - bessel n w).
Proof.
  induction last as [|last IH]; intros n w Hw.
  { cbn [terms]. rewrite first_term, <- bessel_at_0. pose proof (bessel_peaks_at_0 n w). lra. }
  pose (error u := (-1) ^ S last * (bessel n 0 + terms n 1 (S last) u - bessel n u)).
  enough (Herror : error 0 <= error w).
  { unfold error in Herror. rewrite later_terms_at_0, bessel_at_0, <- (first_term n w) in Herror.
    cbn [terms] in *. lra. }
  apply smooth_rises with
    (fun u => u / 2 * ((-1) ^ last * (terms (S n) 0 (S last) u - bessel (S n) u))).
  - exact Hw.
  - intros u. eapply eq_ind.
    + apply is_derive_scal, (is_derive_minus (fun u => _ + _) (bessel n)), is_derive_bessel.
      apply (is_derive_plus (fun _ => _) (terms n 1 _));
        [apply is_derive_const|apply is_derive_terms].
    + unfold minus, plus, opp, zero. simpl. field.
  - intros u Hu. apply Rmult_le_pos; [lra|apply IH, Hu].
Qed.

(** * The sums in rationals *)

(** [terms n j count w] over its first term, by Horner's rule. *)
Fixpoint horner (n j count : nat) (w : Q) : Q :=
  match count with
  | O => 0
  | S count =>
      1 - w * w * (1 # 4 * (Pos.of_succ_nat j * Pos.of_succ_nat (n + j))) * horner n (S j) count w
  end.

Lemma horner_correct n w count : forall j,
  terms n j count (Q2R w) = term n j (Q2R w) * Q2R (horner n j count w).
Proof.
  induction count as [|count IH]; intros j; cbn [terms horner]; autorewrite with q2r; [ring|].
  rewrite IH, next_term. change (Q2R (1 # ?p)) with (1 * / IZR (Zpos p)).
  rewrite !Pos2Z.inj_mul, !mult_IZR, !Zpos_P_of_succ_nat, <- !Nat2Z.inj_succ, <- !INR_IZR_INZ.
  field. split; now apply not_0_INR.
Qed.

(** Whether the sums of 2 k + 2 and 2 k + 1 terms put n! bessel n w in [low, high]. *)
Definition between (k n : nat) (w low high : Q) : bool :=
  Qle_bool 0 w && Qle_bool low (horner n 0 (S (S (2 * k))) w) &&
  Qle_bool (horner n 0 (S (2 * k)) w) high.

Lemma between_sound k n w low high :
  between k n w low high = true -> Q2R low <= INR (fact n) * bessel n (Q2R w) <= Q2R high.
Proof.
  unfold between. compare_rationals; try discriminate. intros _.
  pose proof (sums_alternate (2 * k) n (Q2R w) ltac:(assumption)) as Habove.
  pose proof (sums_alternate (S (2 * k)) n (Q2R w) ltac:(assumption)) as Hbelow.
  rewrite horner_correct, first_term, ?pow_1_even, ?pow_1_odd in *.
  pose proof (INR_fact_lt_0 n). rewrite Rmult_comm.
  split; [apply -> Rle_div_l|apply <- Rle_div_r]; try assumption;
    pose proof (Rinv_0_lt_compat _ (INR_fact_lt_0 n)); nra.
Qed.

(** * Up to the dip, Phi falls *)

(** The first zero of [bessel 2], rounded down. *)
Definition dip : Q := 5.1356223018406825563.

Lemma dip_range : 5 < Q2R dip < 5.2.
Proof. unfold dip, Q2R. simpl. lra. Qed.

Definition positive_to_dip (n : nat) : Prop := forall w, 0 <= w <= Q2R dip -> 0 <= bessel n w.

Lemma falls_to_dip n w :
  positive_to_dip (S n) -> 0 <= w <= Q2R dip -> bessel n (Q2R dip) <= bessel n w.
Proof.
  intros Hnext Hw. apply (smooth_falls _ _ _ _ (proj2 Hw) (is_derive_bessel n)).
  intros t Ht. specialize (Hnext t ltac:(lra)). nra.
Qed.

Lemma descend k n : between k n dip 0 1 = true -> positive_to_dip (S n) -> positive_to_dip n.
Proof.
  intros [Hdip _]%between_sound Hnext w Hw. rewrite Q2R_integer in Hdip.
  pose proof (falls_to_dip n w Hnext Hw). pose proof (INR_fact_lt_0 n). nra.
Qed.

(** For n = 6 two terms of the series show it. *)
Lemma bessel_2_positive : positive_to_dip 2.
Proof.
  apply (descend 12); [vm_cast_no_check (eq_refl true)|].
  do 3 (apply (descend 3); [vm_cast_no_check (eq_refl true)|]).
  intros w Hw. pose proof dip_range. pose proof (sums_alternate 1 6 w (proj1 Hw)) as Hsum.
  cbn [terms] in Hsum. rewrite next_term, first_term, !INR_IZR_INZ in Hsum.
  repeat match type of Hsum with context [Z.of_nat ?n] =>
    let z := eval vm_compute in (Z.of_nat n) in change (Z.of_nat n) with z in Hsum end.
  nra.
Qed.

(** * Beyond the dip, the square of Phi plus that of its derivative falls *)

Definition energy (w : R) : R := bessel 1 w ^ 2 + (w / 2 * bessel 2 w) ^ 2.

Lemma energy_falls a b : 0 <= a <= b -> energy b <= energy a.
Proof.
  intros Hab. apply smooth_falls with (fun w => - 3 / 2 * w * bessel 2 w ^ 2); [lra|..].
  - intros w. unfold energy. auto_derive; [repeat split; eexists; apply is_derive_bessel|].
    rewrite !(Derive_known (is_derive_bessel _ w)), (bessel_recurrence 1). simpl. field.
  - intros w Hw. pose proof (pow2_ge_0 (bessel 2 w)). nra.
Qed.

(** * The depth *)

Lemma values_at_dip :
  -0.13227948739610003173684614910602703218141 <= bessel 1 (Q2R dip)
    <= -0.1322794873961000317368461491060270321814 /\
  0 <= bessel 2 (Q2R dip) <= 1 / 10 ^ 22.
Proof.
  pose proof (between_sound 15 1 dip (-0.13227948739610003173684614910602703218141)
    (-0.1322794873961000317368461491060270321814) ltac:(vm_cast_no_check (eq_refl true))) as H1.
  pose proof (between_sound 12 2 dip 0 0.0000000000000000000002
    ltac:(vm_cast_no_check (eq_refl true))) as H2.
  simpl INR in *. rewrite Q2R_integer in H2. lra.
Qed.

(** m, rounded up. *)
Definition depth : Q := 0.1322794873961000317368461491060270321815.

Theorem Phi_above_depth w : - Q2R depth <= Phi w.
Proof.
  rewrite Phi_bessel. destruct values_at_dip as [Hvalue Hslope]. pose proof dip_range.
  replace (bessel 1 w) with (bessel 1 (Rabs w))
    by (unfold Rabs; destruct Rcase_abs; auto using bessel_even).
  generalize (Rabs w), (Rabs_pos w). clear w. intros w Hw. unfold depth.
  destruct (Rle_dec w (Q2R dip)).
  - pose proof (falls_to_dip 1 w bessel_2_positive ltac:(lra)). lra.
  - pose proof (energy_falls (Q2R dip) w ltac:(lra)) as Henergy. unfold energy in Henergy.
    pose proof (pow2_ge_0 (w / 2 * bessel 2 w)).
    assert (Hsmall : 0 <= Q2R dip / 2 * bessel 2 (Q2R dip) <= 3 / 10 ^ 22) by nra.
    revert Henergy Hsmall. generalize (Q2R dip / 2 * bessel 2 (Q2R dip)). clear - Hvalue H0.
    intros slope Henergy Hsmall.
    assert (bessel 1 w ^ 2 <= 0.1322794873961000317368461491060270321815 ^ 2) by nra. nra.
Qed.

(** The bound gives away no more than its last digit. *)
Theorem depth_is_sharp : Phi (Q2R dip) <= - Q2R depth + 1 / 10 ^ 40.
Proof. rewrite Phi_bessel. pose proof values_at_dip. unfold depth. lra. Qed.
