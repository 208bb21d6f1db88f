(** What an exported certificate proves: for hard disks in the plane, the
    contraction inequality of Hayes and Moore (arXiv:1407.1930), that no metric
    satisfies it, or one of the claims gap and overlap. This file holds
    definitions only, and it is the only one that a referee has to read.

    Lengths are in units of the disk radius r. [R] is the real numbers, [f x y]
    is f(x, y), [/\] is "and", [->] is "implies", and [if Rle_dec a b] is
    "if a <= b". *)

From Coq Require Import Reals List.
From Coquelicot Require Import Coquelicot.
Open Scope R_scope.

(** * Contraction *)

(** The area of the danger crescent when the two centres are l apart. Beyond 4
    the danger zones are disjoint and the crescent is a whole disk of radius 2. *)
Definition crescent_area (l : R) : R :=
  if Rle_dec l 4 then 8 * asin (l / 4) + l * sqrt (4 - l ^ 2 / 4)
  else 4 * PI.

(** The angle opposite the side 2 in a triangle with sides s, l and 2. The first
    two cases are those in which there is no such triangle. In the third, for
    0 <= s <= 2, the denominator is positive and the quotient lies in (-1, 1):
    see [theta_in_domain] in Area.v. *)
Definition theta (s l : R) : R :=
  if Rle_dec s (l - 2) then 0
  else if Rle_dec s (2 - l) then PI
  else acos ((s ^ 2 + l ^ 2 - 4) / (2 * l * s)).

Definition is_metric (d : R -> R) : Prop :=
  (forall s l, 0 < s <= l -> d s <= d l) /\
  (forall l, 0 < l -> 0 <= d l <= 1) /\
  (forall l, 4 < l -> d l = 1).

(** The metric d contracts at density rho with the given rate, which is n times
    the paper's epsilon.

    [is_RInt f a b v] says that f is Riemann integrable from a to b and that the
    integral is v. The integral stops at min(l, 2), where the crescent ends. The
    factor rho / PI, which is n r^2, turns an area into n times a probability. *)
Definition contracts (rho rate : R) (d : R -> R) : Prop :=
  0 < rho < 1 / 4 /\ 0 < rate /\ is_metric d /\
  forall l, 0 < l ->
    exists savings : R,
      is_RInt (fun s => 2 * (PI - theta s l) * (d l - d s) * s) 0 (Rmin l 2) savings /\
      (1 - 4 * rho - rate) * d l >= rho / PI * (crescent_area l - savings).

(** The witness d in an exported file is a list of cells. A cell is its right
    end and the value on it, each a pair of integers (p, q) that stands for p/q. *)
Definition cell : Set := (Z * Z) * (Z * Z).

Definition ratio (pq : Z * Z) : R := IZR (fst pq) / IZR (snd pq).

(** The value on the first cell that reaches l, or 1 if none does. *)
Fixpoint step_metric (cells : list cell) (l : R) : R :=
  match cells with
  | (right_end, value) :: rest =>
      if Rle_dec l (ratio right_end) then ratio value else step_metric rest l
  | nil => 1
  end.

(** A linear witness is a list of nodes, each a length and the value there. *)
Definition node : Set := (Z * Z) * (Z * Z).

(** The value at l on the first segment between neighbouring nodes that reaches l,
    or 1 if none does. *)
Fixpoint linear_metric (nodes : list node) (l : R) : R :=
  match nodes with
  | (a, u) :: ((b, v) :: _) as rest =>
      if Rle_dec l (ratio b)
      then ratio u + (ratio v - ratio u) * (l - ratio a) / (ratio b - ratio a)
      else linear_metric rest l
  | _ => 1
  end.

(** * Refutations *)

(** No metric contracts at density rho or above, at any rate. [~] is "not". *)
Definition ceiling (rho : R) : Prop :=
  forall (rho' rate : R) (d : R -> R), rho <= rho' -> ~ contracts rho' rate d.

(** A grid lists the right ends of its cells, of which the first starts at
    [left_end]. The function d is constant on each cell, with any real value. *)
Fixpoint constant_on_cells (left_end : R) (grid : list (Z * Z)) (d : R -> R) : Prop :=
  match grid with
  | right_end :: rest =>
      (forall l, left_end < l <= ratio right_end -> d l = d (ratio right_end)) /\
      constant_on_cells (ratio right_end) rest d
  | nil => True
  end.

(** No step metric on the grid contracts at this density and rate, or above either. *)
Definition grid_limit (rho rate : R) (grid : list (Z * Z)) : Prop :=
  forall (rho' rate' : R) (d : R -> R),
    rho <= rho' -> rate <= rate' -> constant_on_cells 0 grid d -> ~ contracts rho' rate' d.

(** * The claims gap and overlap

    [RInt f a b] is the Riemann integral of f from a to b. Each one below exists:
    see [Phi_exists] in Bessel.v and [far_pairs_exists] in FarPairs.v. *)

(** The Fourier transform of the unit disk at frequency w, scaled to be 1 at 0. *)
Definition Phi (w : R) : R :=
  2 / PI * RInt (fun a => cos (w * cos a) * sin a ^ 2) 0 PI.

(** The claim gap: k + Phi is nowhere negative, where k = (1 - c - rate) / c and
    c = 4 rho. *)
Definition gap_holds (rho rate : R) : Prop :=
  0 < rho /\ 0 < rate < 1 /\
  forall w, (1 - 4 * rho - rate) / (4 * rho) + Phi w >= 0.

(** M(s, l): the part of the crescent within s <= 2 of its centre, as a share of
    the danger zone's area 4 PI. *)
Definition crescent_share (s l : R) : R :=
  RInt (fun x => 2 * (PI - theta x l) * x) 0 s / (4 * PI).

(** q(t): the measure of the ordered pairs at least 2 apart in a disk of area t,
    with the danger zone as the unit of area. A disk of area u has radius
    s = 2 sqrt u, and a point on its rim is that far from a part M(s, s) of it. *)
Definition far_pairs (t : R) : R :=
  RInt (fun u => 2 * crescent_share (2 * sqrt u) (2 * sqrt u)) 0 t.

(** The claim overlap. The last three lines are (O1), (O2) and (O3). *)
Definition overlap_holds (rho rate fugacity alpha beta : R) : Prop :=
  0 < rho /\ 0 < rate < 1 /\ 0 < fugacity /\ 1 / 2 <= beta /\
  (forall w, - Phi w * fugacity <= 1 - rate) /\
  (forall t, 0 <= t <= 1 ->
     alpha >= 1 / fugacity + (1 - beta) * t - (beta - 1 / 2) * fugacity * far_pairs t) /\
  1 - (alpha + beta) * (4 * rho) > 0.
