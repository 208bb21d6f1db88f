(** From the nodes in an exported file to the parts of [0, 2], in rationals. *)

From Coq Require Import Reals Lra Psatz List Bool QArith Qreals.
From Hdcert Require Import Claim Exact Parts.
Open Scope R_scope.

(** * Nodes that rise *)

Fixpoint lengths_rise (n : node) (rest : list node) : bool :=
  well_formed (fst n) && well_formed (snd n) &&
  match rest with
  | nil => true
  | m :: rest => Qlt_bool (rational (fst n)) (rational (fst m)) && lengths_rise m rest
  end.

(** The values rise from v, and stay at most 1. *)
Fixpoint values_rise (v : Q) (nodes : list node) : bool :=
  match nodes with
  | nil => Qle_bool v 1
  | n :: rest => Qle_bool v (rational (snd n)) && values_rise (rational (snd n)) rest
  end.

Lemma lengths_rise_head a u rest :
  lengths_rise (a, u) rest = true -> Q2R (rational a) = ratio a /\ Q2R (rational u) = ratio u.
Proof. destruct rest; intros [[Ha Hu]%andb_prop _]%andb_prop; auto using Q2R_rational. Qed.

Lemma rising_pair a u b v rest :
  lengths_rise (a, u) ((b, v) :: rest) = true -> values_rise (rational u) ((b, v) :: rest) = true ->
  ratio a < ratio b /\ ratio u <= ratio v /\
  lengths_rise (b, v) rest = true /\ values_rise (rational v) rest = true.
Proof.
  intros Hlengths [Huv Hvalues]%andb_prop. destruct (lengths_rise_head _ _ _ Hlengths) as [<- <-].
  apply andb_prop in Hlengths as [_ [Hab Hlengths]%andb_prop].
  destruct (lengths_rise_head _ _ _ Hlengths) as [<- <-]. revert Hab Huv.
  unfold Qlt_bool. cbn [fst snd]. compare_rationals; try discriminate. repeat split; trivial. lra.
Qed.

Lemma linear_metric_cons a u b v rest l :
  linear_metric ((a, u) :: (b, v) :: rest) l =
  if Rle_dec l (ratio b) then ratio u + (ratio v - ratio u) / (ratio b - ratio a) * (l - ratio a)
  else linear_metric ((b, v) :: rest) l.
Proof. cbn [linear_metric]. destruct (Rle_dec l (ratio b)); [unfold Rdiv; ring|reflexivity]. Qed.

Lemma linear_metric_rises rest :
  forall a u, lengths_rise (a, u) rest = true -> values_rise (rational u) rest = true ->
  forall s l, ratio a <= s <= l ->
  let d := linear_metric ((a, u) :: rest) in ratio u <= d s /\ d s <= d l <= 1.
Proof.
  induction rest as [|[b v] rest IH]; intros a u Hlengths Hvalues s l Hsl; cbv zeta in *.
  { destruct (lengths_rise_head _ _ _ Hlengths) as [_ <-]. revert Hvalues.
    cbn [values_rise linear_metric]. compare_rationals; [lra|discriminate]. }
  destruct (rising_pair _ _ _ _ _ Hlengths Hvalues) as [Hab [Huv [Hlengths' Hvalues']]].
  specialize (IH b v Hlengths' Hvalues'). rewrite !linear_metric_cons.
  set (slope := (ratio v - ratio u) / _).
  assert (0 <= slope) by (apply Rcomplements.Rdiv_le_0_compat; lra).
  assert (slope * (ratio b - ratio a) = ratio v - ratio u) by (unfold slope; field; lra).
  destruct (Rle_dec s (ratio b)), (Rle_dec l (ratio b)).
  - specialize (IH (ratio b) (ratio b) ltac:(lra)). nra.
  - specialize (IH l l ltac:(lra)). nra.
  - lra.
  - specialize (IH s l ltac:(lra)). lra.
Qed.

(** * The parts *)

Fixpoint segments (n : node) (rest : list node) : list part :=
  match rest with
  | nil => nil
  | m :: rest =>
      {| start := rational (fst n); bottom := rational (snd n);
         stop := rational (fst m); top := rational (snd m) |} :: segments m rest
  end.

Lemma follows_segments rest :
  forall a u, lengths_rise (a, u) rest = true -> values_rise (rational u) rest = true ->
  forall p, In p (segments (a, u) rest) ->
  ratio a <= Q2R (start p) /\ follows (linear_metric ((a, u) :: rest)) p.
Proof.
  induction rest as [|[b v] rest IH]; intros a u Hlengths Hvalues p Hp; [destruct Hp|].
  destruct (rising_pair _ _ _ _ _ Hlengths Hvalues) as [Hab [Huv [Hlengths' Hvalues']]].
  destruct Hp as [<-|Hp].
  - unfold follows, rise, width. cbn [start stop bottom top fst snd].
    destruct (lengths_rise_head _ _ _ Hlengths) as [-> ->].
    destruct (lengths_rise_head _ _ _ Hlengths') as [-> ->]. repeat split; try lra.
    intros l Hl. rewrite linear_metric_cons. destruct Rle_dec; lra.
  - destruct (IH b v Hlengths' Hvalues' p Hp) as [Hb [Hwidth [Hrise Hd]]]. repeat split; try lra.
    intros l Hl. rewrite <- (Hd l Hl), linear_metric_cons. destruct Rle_dec; [|reflexivity].
    replace l with (ratio b) by lra. destruct rest as [|[c w] rest]; [destruct Hp|].
    destruct (rising_pair _ _ _ _ _ Hlengths' Hvalues') as [Hbc _].
    rewrite linear_metric_cons. destruct Rle_dec; [field|]; lra.
Qed.

(** The segments up to 2, the last one first. *)
Definition parts_of (n : node) (rest : list node) : list part :=
  rev_append (filter (fun p => Qle_bool (stop p) 2) (segments n rest)) nil.

Fixpoint is_chain (parts : list part) (x : Q) : bool :=
  match parts with
  | nil => Qeq_bool x 0
  | p :: below => Qeq_bool x (stop p) && is_chain below (start p)
  end.

Lemma chain_covers d parts :
  forall x, is_chain parts x = true -> (forall p, In p parts -> follows d p) ->
  covers d parts (Q2R x).
Proof.
  induction parts as [|p below IH]; cbn [is_chain covers In]; intros x.
  - intros ->%Qeq_bool_eq%Qeq_eqR _. apply Q2R_integer.
  - intros [Hx%Qeq_bool_eq%Qeq_eqR Hbelow]%andb_prop Hfollows. auto 6.
Qed.

Theorem parts_cover a u rest :
  lengths_rise (a, u) rest = true -> values_rise (rational u) rest = true ->
  is_chain (parts_of (a, u) rest) 2 = true ->
  covers (linear_metric ((a, u) :: rest)) (parts_of (a, u) rest) 2.
Proof.
  intros Hlengths Hvalues Hchain. rewrite <- (Q2R_integer 2). apply chain_covers; [exact Hchain|].
  intros p. unfold parts_of. rewrite <- rev_alt, <- in_rev, filter_In. intros [Hp _].
  now apply follows_segments.
Qed.

(** * Halving *)

Fixpoint halve (parts : list part) : list part :=
  match parts with
  | nil => nil
  | p :: below =>
      let middle := Qred ((start p + stop p) * (1 # 2)) in
      let value := Qred ((bottom p + top p) * (1 # 2)) in
      {| start := middle; bottom := value; stop := stop p; top := top p |} ::
      {| start := start p; bottom := bottom p; stop := middle; top := value |} :: halve below
  end.

Lemma halves_cover d parts : forall x, covers d parts x -> covers d (halve parts) x.
Proof.
  induction parts as [|p below IH]; [trivial|]. intros x [-> [[Hwidth [Hrise Hd]] Hbelow%IH]].
  cbn [halve covers]. unfold follows, rise, width in *. cbn [start stop bottom top].
  autorewrite with q2r. change (Q2R (1 # 2)) with (1 / 2).
  repeat split; trivial; try lra; intros l Hl; rewrite Hd by lra; field; lra.
Qed.
