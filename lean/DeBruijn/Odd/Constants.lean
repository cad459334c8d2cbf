module
prelude
public import DeBruijn.Odd.OrbitBound
import Init.Data.List.Find
import DeBruijn.Basic.Core

/-!
# At most one constant word is a gain (Lichiardopol's bound)

Call an orbit *tight* if the set holds as many of its words as it can. If `aᵏ` is selected and the
orbits on the letters `a`, `b` are tight, the combs `aba…a`, `ababa…a`, … are selected too, up to
`abab…a`. In the same way `bᵏ` forces its neighbour `baba…b`. So each constant word after the first
costs a word in an orbit of its own.
-/

public noncomputable section
namespace DeBruijn
variable {k q a b : Nat} {J : List (List Nat)}

/-- `i` is one of the `j` positions `start`, `start + 2`, …. -/
private abbrev Tooth (j start i : Nat) : Prop := ∃ t < j, start + 2 * t = i

/-- The word `aᵏ` with `b` at those positions. -/
private noncomputable def comb (k a b j start : Nat) : List Nat :=
  (List.range k).map fun i => if Tooth j start i then b else a

private theorem length_comb {j start : Nat} : (comb k a b j start).length = k :=
  (List.length_map _).trans List.length_range

private theorem getElem?_comb {j start i : Nat} (h : i < k) :
    (comb k a b j start)[i]? = some (if Tooth j start i then b else a) := by
  rw [comb, List.getElem?_map, List.getElem?_range h]; rfl

private theorem mem_comb {j start c : Nat} (mem : c ∈ comb k a b j start) : c = a ∨ c = b := by
  obtain ⟨i, -, rfl⟩ := List.mem_map.1 mem
  split
  · exact .inr rfl
  · exact .inl rfl

private theorem Tooth.not_odd {j i : Nat} (h : Tooth j 0 i) : ¬ i % 2 = 1 := by
  obtain ⟨t, -, rfl⟩ := h
  rw [Nat.add_mul_mod_self_left]
  exact Nat.zero_ne_one

private theorem tooth_iff_odd {m i : Nat} (hi : i < 2 * m + 1) : Tooth m 1 i ↔ i % 2 = 1 := by
  refine ⟨(·.elim fun t place => place.2 ▸ Nat.add_mul_mod_self_left 1 2 t), fun odd => ?_⟩
  obtain ⟨t, rfl⟩ := exists_of_odd odd
  exact ⟨t, Nat.lt_of_mul_lt_mul_left (Nat.lt_of_succ_lt_succ hi), Nat.add_comm ..⟩

private theorem edge_map_range {f g : Nat → Nat} (h : ∀ i, i + 1 < k → f (i + 1) = g i) :
    Edge ((List.range k).map f) ((List.range k).map g) := by
  cases k with
  | zero => rfl
  | succ k =>
    rw [Edge, ← List.map_dropLast, ← List.map_tail, List.range_succ, List.dropLast_concat,
      ← List.range_succ, List.range_succ_eq_map, List.tail_cons, List.map_map]
    exact List.map_congr_left fun i hi => h i (Nat.succ_lt_succ (List.mem_range.1 hi))

private theorem rotate_comb {j start : Nat} (t : Nat) (fits : start + t + 2 * j ≤ k + 1) :
    rotate t (comb k a b j (start + t)) = comb k a b j start := by
  refine List.ext_getElem? fun i => ?_
  by_cases hi : i < k
  · rw [getElem?_rotate (by rwa [length_comb]), length_comb, getElem?_comb hi,
      getElem?_comb (Nat.mod_lt _ (Nat.zero_lt_of_lt hi))]
    refine congrArg some (ite_cond_congr (propext (exists_congr fun u =>
      and_congr_right fun hu => ?_)))
    have inside : start + t + 2 * u < k := Nat.le_of_succ_le_succ
      (Nat.le_trans (Nat.add_le_add_left (Nat.mul_le_mul_left 2 hu) (start + t)) fits)
    rw [Nat.add_comm start, Nat.add_assoc] at inside ⊢
    refine ⟨fun place => ?_, fun place => by rw [← place, Nat.mod_eq_of_lt inside]⟩
    obtain early | late := Nat.lt_or_ge (t + i) k
    · exact Nat.add_left_cancel (place.trans (Nat.mod_eq_of_lt early))
    · have wrapped : (t + i) % k < t := Nat.mod_eq_sub_mod late ▸ Nat.lt_of_le_of_lt (Nat.mod_le ..)
        ((Nat.sub_lt_iff_lt_add late).2 (Nat.add_lt_add_left hi t))
      exact absurd (place ▸ wrapped) (Nat.not_lt.2 (Nat.le_add_right ..))
  · rw [List.getElem?_eq_none, List.getElem?_eq_none]
    all_goals simpa only [length_rotate, length_comb] using Nat.le_of_not_lt hi

/-- A period is odd, and so cannot carry one tooth of a comb to another. -/
private theorem period_comb {j : Nat} (hk : k % 2 = 1) (ne : a ≠ b) :
    period (comb k a b (j + 1) 0) = k := by
  have word : IsWord k (a + b + 1) (comb k a b (j + 1) 0) :=
    ⟨length_comb, fun c mem => Nat.lt_succ_of_le
      ((mem_comb mem).elim (· ▸ Nat.le_add_right a b) (· ▸ Nat.le_add_left b a))⟩
  have odd := word.period_odd hk
  have pos := pos_of_odd hk
  refine Nat.le_antisymm (Nat.le_of_dvd pos word.period_dvd) (Nat.not_lt.1 fun lt => ?_)
  have first := getElem?_rotate (w := comb k a b (j + 1) 0) (i := period (comb k a b (j + 1) 0))
    (j := 0) (word.1.symm ▸ pos)
  rw [rotate_period, word.1, Nat.add_zero (period _), Nat.mod_eq_of_lt lt, getElem?_comb lt,
    getElem?_comb pos] at first
  rw [if_pos (c := Tooth _ _ 0) ⟨0, j.succ_pos, rfl⟩,
    if_neg fun tooth => tooth.not_odd odd] at first
  exact ne (Option.some.inj first).symm

/-- A word on exactly the two letters `a` and `b`. -/
private def OnLetters (a b : Nat) (w : List Nat) : Prop := ∀ c, c ∈ w ↔ c = a ∨ c = b

private theorem onLetters_comb {j : Nat} (hk : 2 ≤ k) : OnLetters a b (comb k a b (j + 1) 0) := by
  refine fun c => ⟨mem_comb, ?_⟩
  rintro (rfl | rfl)
  · refine List.mem_of_getElem? (i := 1) ((getElem?_comb hk).trans (congrArg _ (if_neg ?_)))
    exact fun tooth => tooth.not_odd rfl
  · exact List.mem_of_getElem? (i := 0)
      ((getElem?_comb (Nat.zero_lt_of_lt hk)).trans (congrArg _ (if_pos ⟨0, j.succ_pos, rfl⟩)))

private theorem edge_early {j : Nat} : Edge (comb k a b (j + 1) 0) (comb k a b j 1) :=
  edge_map_range fun i _ => ite_cond_congr <| by
    simp only [Tooth, Nat.exists_lt_succ_left, Nat.zero_add, Nat.mul_succ, Nat.add_comm 1]
    exact propext ((or_iff_right (Nat.succ_ne_zero i).symm).trans
      (exists_congr fun _ => and_congr_right fun _ => Nat.succ_inj))

private theorem edge_late {j rest : Nat} (fits : k = 2 * (j + 1) + rest) :
    Edge (comb k a b j (rest + 2)) (comb k a b (j + 1) (rest + 1)) :=
  edge_map_range fun i hi => ite_cond_congr <| by
    have last : rest + 1 + 2 * j ≠ i := fun place => by
      rw [← place, fits, Nat.add_comm _ rest, Nat.add_right_comm rest] at hi
      exact Nat.lt_irrefl _ hi
    simp only [Tooth, Nat.exists_lt_succ_right, last, or_false, Nat.add_right_comm (rest + 1) 1,
      Nat.add_right_cancel_iff]

private theorem combs_selected (hJ : IsIndependent k q J) (hk : k % 2 = 1) (ne : a ≠ b)
    (constant : List.replicate k a ∈ J)
    (tight : ∀ w, w.length = k → OnLetters a b w → hits J w = period w / 2) (j rest : Nat)
    (fits : k = 2 * j + rest) : comb k a b j 1 ∈ J ∧ comb k a b j rest ∈ J := by
  induction j generalizing rest with
  | zero =>
    have (s : Nat) : comb k a b 0 s = List.replicate k a := List.eq_replicate_iff.2 ⟨length_comb,
      List.forall_mem_map.2 fun _ _ => if_neg (·.elim fun t h => Nat.not_lt_zero t h.1)⟩
    rw [this, this]
    exact ⟨constant, constant⟩
  | succ j ih =>
    obtain ⟨early, late⟩ := ih (rest + 2) (fits.trans (Nat.add_right_comm (2 * j) 2 rest))
    obtain ⟨d, rfl⟩ := exists_of_odd (n := rest) (by rwa [fits, Nat.mul_add_mod] at hk)
    have ending : 2 * d + 2 + 2 * (j + 1) = k + 1 := by rw [fits, Nat.add_comm]; rfl
    have room : 2 * d + 2 < k :=
      Nat.le_of_succ_le_succ (ending ▸ Nat.add_le_add_left (Nat.le_add_left 2 (2 * j)) _ :
        2 * d + 2 + 2 ≤ k + 1)
    let x := comb k a b (j + 1) (2 * d + 2)
    have slide (s t : Nat) (h : s + t = 2 * d + 2) : rotate t x = comb k a b (j + 1) s := by
      rw [← h] at ending
      rw [← rotate_comb t (Nat.le_of_eq ending), h]
    have front := slide 0 (2 * d + 2) (Nat.zero_add _)
    have letters : OnLetters a b x := fun c => by
      rw [← mem_rotate, front]
      exact onLetters_comb (Nat.le_of_add_left_le (Nat.le_of_lt room)) c
    have size : period x = k := by rw [← period_rotate, front, period_comb hk ne]
    have varied : ¬ IsConstant x := by
      rw [← period_eq_one, size]
      exact Nat.ne_of_gt (Nat.lt_of_le_of_lt (Nat.succ_pos _) room)
    have outside {y : List Nat} (hy : y ∈ J) (t : Nat)
        (edge : Edge (rotate t x) y ∨ Edge y (rotate t x)) :
        ¬ decide (rotate t x ∈ J) := by
      refine fun mem => varied ((isConstant_rotate (i := t)).1 (edge_self_iff.1 ?_))
      have mem := of_decide_eq_true mem
      obtain edge | edge := edge
      · rwa [← hJ.2.2 _ mem y hy edge] at edge
      · rwa [hJ.2.2 y hy _ mem edge] at edge
    have ends := (hJ.onCycle varied).ends_selected (size.symm ▸ hk)
      (tight x length_comb letters) (size.symm ▸ room)
      (outside late 0 (.inr (edge_late fits))) (outside early _ (.inl (front ▸ edge_early)))
    rw [slide (2 * d + 1) 1 rfl, slide 1 (2 * d + 1) (Nat.add_comm ..)] at ends
    exact ends.symm.imp of_decide_eq_true of_decide_eq_true

/-- Two selected constant words leave an orbit on their two letters short of a word. -/
private theorem exists_slack (hJ : IsIndependent k q J) (hk : k % 2 = 1) (ne : a ≠ b)
    (ha : List.replicate k a ∈ J) (hb : List.replicate k b ∈ J) :
    ∃ x ∈ necklaces k q, OnLetters a b x ∧ hits J x < period x / 2 := by
  refine Classical.byContradiction fun none => ?_
  have pos := pos_of_odd hk
  obtain ⟨m, fits⟩ := exists_of_odd hk
  have tight (w : List Nat) (size : w.length = k) (letters : OnLetters a b w) :
      hits J w = period w / 2 := by
    have lt {c : Nat} (mem : List.replicate k c ∈ J) : c < q :=
      (hJ.2.1 _ mem).2 c (List.mem_replicate.2 ⟨Nat.ne_of_gt pos, rfl⟩)
    obtain ⟨x, hx, mem⟩ := exists_necklace (q := q)
      ⟨size, fun c mem => ((letters c).1 mem).elim (· ▸ lt ha) (· ▸ lt hb)⟩
    obtain ⟨i, rfl⟩ := mem_orbit.1 mem
    have on : OnLetters a b x := fun c => mem_rotate.symm.trans (letters c)
    rw [hits_rotate, period_rotate]
    exact Nat.le_antisymm
      (hJ.hits_le fun h => ne (h a ((on a).2 (.inl rfl)) b ((on b).2 (.inr rfl))))
      (Nat.not_lt.1 fun lt => none ⟨x, hx, on, lt⟩)
  have abab := (combs_selected hJ hk ne ha tight m 1 fits).1
  have baba := (combs_selected hJ hk ne.symm hb
    (fun w size on => tight w size fun c => (on c).trans or_comm) m 1 fits).1
  have same := congrArg (·[0]?) (hJ.2.2 _ abab _ baba (edge_map_range fun i hi => by
    rw [fits] at hi
    simp only [tooth_iff_odd hi, tooth_iff_odd (Nat.lt_of_succ_lt hi), odd_succ, ite_not]))
  have bare : ¬ Tooth m 1 0 := mt (tooth_iff_odd (Nat.succ_pos _)).1 Nat.zero_ne_one
  rw [getElem?_comb pos, getElem?_comb pos, if_neg bare, if_neg bare] at same
  exact ne (Option.some.inj same)

private theorem constants_le_slack (hJ : IsIndependent k q J) (hk : k % 2 = 1) :
    (card k q fun w => IsConstant w && w ∈ J)
      ≤ ((necklaces k q).filter fun x => hits J x < period x / 2).length + 1 := by
  rw [card_constant_and (pos_of_odd hk)]
  have nodup := (List.nodup_range (n := q)).filter fun a => List.replicate k a ∈ J
  have chosen (a : Nat) := (List.mem_filter (as := List.range q) (x := a)
    (p := fun a => List.replicate k a ∈ J)).1
  generalize (List.range q).filter _ = letters at nodup chosen
  cases letters with
  | nil => exact Nat.zero_le _
  | cons a others =>
    rw [List.length_cons, Nat.add_le_add_iff_right,
      ← List.length_map (as := List.filter ..) fun x => (x.find? (· ≠ a)).getD a]
    refine (List.nodup_cons.1 nodup).2.length_le_of_subset fun b hb => ?_
    have ne : a ≠ b := List.rel_of_pairwise_cons nodup hb
    obtain ⟨x, hx, on, slack⟩ := exists_slack hJ hk ne (of_decide_eq_true (chosen a (.head _)).2)
      (of_decide_eq_true (chosen b (.tail _ hb)).2)
    refine List.mem_map.2 ⟨x, List.mem_filter.2 ⟨hx, decide_eq_true slack⟩, ?_⟩
    cases found : x.find? (· ≠ a) with
    | none =>
      exact absurd (decide_eq_true ne.symm) (List.find?_eq_none.1 found b ((on b).2 (.inr rfl)))
    | some c =>
      exact ((on c).1 (List.mem_of_find?_eq_some found)).resolve_left
        (by simpa using List.find?_some found)

/-- Beyond the paper: `α(k,q) ≤ U_k(q) + 1` for every odd `k`, prime or not. -/
theorem alpha_le_necklaceBound (hk : k % 2 = 1) (q : Nat) : alpha k q ≤ necklaceBound k q + 1 := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alpha k q
  have constants := constants_le_slack hJ hk
  have summed :
      (sumOver (necklaces k q) fun x => hits J x + (decide (hits J x < period x / 2)).toNat)
      ≤ sumOver (necklaces k q) fun x => period x / 2
        + sumBelow (period x) fun i =>
            (IsConstant (rotate i x) && rotate i x ∈ J : Bool).toNat := by
    refine sumOver_le_sumOver fun x _ => ?_
    by_cases constant : IsConstant x
    · rw [hits_constant constant, period_eq_one.2 constant, sumBelow_succ, rotate_zero,
        decide_eq_true constant]
      cases decide (x ∈ J) <;> exact Nat.le_refl _
    refine Nat.le_add_right_of_le ?_
    by_cases slack : hits J x < period x / 2
    · rwa [decide_eq_true slack]
    · rw [decide_eq_false slack]
      exact hJ.hits_le constant
  rw [sumOver_add, sumOver_add, ← hJ.length_eq_hits, ← necklaceBound_eq_orbits hk,
    ← length_filter_eq_sumOver,
    ← sumOver_words_eq_orbits fun w => (IsConstant w && w ∈ J : Bool).toNat] at summed
  have total := Nat.le_trans summed (Nat.add_le_add_left constants _)
  rw [← Nat.add_assoc, Nat.add_right_comm, size] at total
  exact Nat.le_of_add_le_add_right total

example : alpha 9 2 ≤ 227 := Nat.le_trans (alpha_le_necklaceBound rfl 2) (by decide +kernel)

/-- Theorem 1: Lichiardopol's upper bound, which the paper cites. -/
theorem alpha_le_of_odd {k : Nat} (hk : k % 2 = 1) (q : Nat) :
    2 * k * (alpha k q - 1) ≤ (k - 1) * (q ^ k - q) :=
  Nat.le_trans (Nat.mul_le_mul_left _ (Nat.sub_le_of_le_add (alpha_le_necklaceBound hk q)))
    (necklaceBound_le hk q)

/-- An edge-free set that meets the bound `U_k(q)` and leaves room for `0ᵏ` settles both numbers. -/
theorem alpha_eq_of_edgeFree {T : WordSet} {n : Nat} (hk : k % 2 = 1) (hq : 0 < q)
    (free : EdgeFree k q T) (size : card k q T = n) (meets : necklaceBound k q ≤ n)
    (apart : AvoidsZero k q T) : alpha k q = n + 1 ∧ alphaLoop k q = n := by
  obtain ⟨J, hJ, length, -⟩ := free.with_zero (pos_of_odd hk) hq apart
  have upper := Nat.le_trans (alpha_le_necklaceBound hk q) (Nat.succ_le_succ meets)
  exact ⟨Nat.le_antisymm upper (size ▸ length ▸ hJ.length_le),
    Nat.le_antisymm (Nat.le_trans (alphaLoop_le_necklaceBound hk q) meets) (size ▸ free.card_le)⟩

end DeBruijn
