(** What the checkers for linear metrics and for ceilings share: the checks on the
    nodes, and the search for a part without its margins. *)

From Coq Require Import Reals Lra List Bool QArith Qreals.
From Hdcert Require Import Claim Exact Intervals Checker.
From Hdcert Require Import Savings Parts Margins Nodes MarginEnclosure.
Open Scope R_scope.
Local Open Scope lazy_bool_scope.

Module Double := MarginEnclosure DoubleInterval.
Module Big := MarginEnclosure BigInterval.

(** * The nodes *)

(** Checks the nodes, and then their parts by [check_parts]. *)
Definition with_parts (nodes : list node) (check_parts : list part -> verdict) : verdict :=
  match nodes with
  | nil => Nodes_do_not_rise_from_0
  | n :: rest =>
      let parts := parts_of n rest in
      if negb (Qeq_bool (rational (fst n)) 0 && lengths_rise n rest) then Nodes_do_not_rise_from_0
      else if negb (values_rise 0 nodes) then Values_do_not_rise_within_0_and_1
      else if negb (is_chain parts 2) then No_node_at_2
      else check_parts parts
  end.

Lemma with_parts_sound nodes check_parts :
  with_parts nodes check_parts = Proved ->
  let d := linear_metric nodes in
  (forall s l, 0 <= s <= l -> 0 <= d s /\ d s <= d l <= 1) /\
  exists parts, covers d parts 2 /\ check_parts parts = Proved.
Proof.
  destruct nodes as [|[a u] rest]; [discriminate|]. unfold with_parts.
  destruct (_ && _) eqn:Hlengths; [|discriminate].
  destruct values_rise eqn:Hvalues; [|discriminate].
  destruct is_chain eqn:Hchain; [|discriminate]. intros Hproved.
  apply andb_prop in Hlengths as [Hfirst%Qeq_bool_eq%Qeq_eqR Hlengths].
  apply andb_prop in Hvalues as [Hleast%Qle_bool_imp_le%Qle_Rle Hvalues].
  cbn [fst snd] in *. rewrite Q2R_integer in Hfirst, Hleast. split.
  - intros s l Hsl. destruct (lengths_rise_head _ _ _ Hlengths).
    generalize (linear_metric_rises rest a u Hlengths Hvalues s l). cbv zeta. unfold node in *. lra.
  - eauto using parts_cover.
Qed.

(** * The margins *)

Section Margins.

Variables (r : role) (rho rate : Q).

(** Only a part that doubles do not prove pays for more bits. Each precision comes
    with the number of terms that the arctangent's series needs to reach it. *)
Definition part_test (p : part) (below : list part) (prepared : list Double.Ipart) : bool :=
  Double.part_test bits53 8 r rho rate p prepared |||
  Big.part_test bits100 17 r rho rate p (map (Big.prepare bits100) below) |||
  Big.part_test bits300 52 r rho rate p (map (Big.prepare bits300) below).

(** The parts in doubles, or else the lowest part that fails. *)
Fixpoint scan (parts : list part) : list Double.Ipart + part :=
  match parts with
  | nil => inl nil
  | p :: below =>
      match scan below with
      | inl prepared =>
          if part_test p below prepared then inl (Double.prepare bits53 p :: prepared) else inr p
      | failure => failure
      end
  end.

Hypothesis HK : 0 < supply (Q2R rho) (Q2R rate).

Lemma scan_sound d parts :
  forall x prepared, covers d parts x -> x <= 2 -> scan parts = inl prepared ->
  prepared = map (Double.prepare bits53) parts /\
  each_part (has_margins r (supply (Q2R rho) (Q2R rate))) parts.
Proof.
  induction parts as [|p below IH]; cbn [scan]; intros x prepared Hparts Hx.
  { now intros [= <-]. }
  pose proof Hparts as [-> [[Hwidth _] Hbelow]].
  destruct (scan below) as [lower|]; [|discriminate].
  destruct (IH _ lower Hbelow) as [-> Hmargins]; [lra|reflexivity|].
  destruct part_test eqn:Htest; [|discriminate]. intros [= <-].
  split; [reflexivity|split; [|exact Hmargins]].
  apply orb_prop in Htest as [[Htest|Htest]%orb_prop|Htest]; revert Htest;
    [apply Double.part_test_sound with d|apply Big.part_test_sound with d..]; assumption.
Qed.

Definition check_margins (parts : list part) : verdict :=
  match scan parts with
  | inl _ => Proved
  | inr p => Inequality_not_proved_between (as_pair (start p)) (as_pair (stop p))
  end.

Lemma check_margins_sound d parts :
  covers d parts 2 -> check_margins parts = Proved ->
  each_part (has_margins r (supply (Q2R rho) (Q2R rate))) parts.
Proof.
  intros Hparts. unfold check_margins. destruct scan as [prepared|] eqn:Hscan; [|discriminate].
  intros _. apply (scan_sound d parts 2 prepared); trivial. lra.
Qed.

End Margins.
