module
prelude
public import DeBruijn.Graph.Independence
import DeBruijn.Basic.Core

/-!
# An independent set gives a cut

Colour an overlap `true` if a word of the set starts with it. A word is *cut* if its two overlaps
differ in colour. As many words enter an overlap as leave it, so the set holds at most half of the
cut words. The overlap of a constant word of the set is *barred*: it counts as `false` for the words
that leave it, and as `true` for those that enter it.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks
variable {n q : Nat} {J : List (List Nat)}

/-- The overlap `u` is `aⁿ` for one of the `letters`. -/
def Barred (n : Nat) (letters : Nat → Bool) (u : List Nat) : Prop :=
  ∃ a, letters a ∧ u = List.replicate n a

/-- Some colouring cuts just the words in `x`, when the overlaps of the `letters` are barred. -/
def IsCut (n q : Nat) (letters : Nat → Bool) (x : WordSet) : Prop :=
  ∃ leaving entering : WordSet,
    (∀ u, Barred n letters u → leaving u = false ∧ entering u = true)
    ∧ (∀ u, ¬ Barred n letters u → leaving u = entering u)
    ∧ ∀ w, x w = (IsWord (n + 1) q w && leaving w.dropLast != entering w.tail)

/-- The number of constant words in `J`. -/
def constantCount (k q : Nat) (J : List (List Nat)) : Nat :=
  sumBelow q fun a => (decide (List.replicate k a ∈ J)).toNat

theorem replicate_not_mem {k : Nat} (hJ : IsLoopIndependent k q J) (a : Nat) :
    List.replicate k a ∉ J :=
  fun mem => hJ.2.2 _ mem _ mem (edge_self_iff.2 (isConstant_replicate k a))

theorem constantCount_eq_zero {k : Nat} (hJ : IsLoopIndependent k q J) : constantCount k q J = 0 :=
  sumOver_eq_zero fun a _ => congrArg Bool.toNat (decide_eq_false (replicate_not_mem hJ a))

private theorem constantCount_le_card (hn : 0 < n) (hJ : IsIndependent (n + 1) q J) {S : WordSet}
    (h : ∀ a, List.replicate (n + 1) a ∈ J → S (List.replicate n a)) :
    constantCount (n + 1) q J ≤ card n q S := by
  rw [constantCount, sumBelow, ← length_filter_eq_sumOver, ← List.length_map (List.replicate n)]
  refine length_le_card (nodup_map (List.nodup_range.filter _) fun a _ b _ same =>
    (List.replicate_inj.1 same).2.resolve_left (Nat.ne_of_gt hn))
    (List.forall_mem_map.2 fun a mem => ?_)
  have chosen := of_decide_eq_true (List.mem_filter.1 mem).2
  exact ⟨isWord_replicate ((hJ.2.1 _ chosen).2 a (.head _)), h a chosen⟩

private theorem sum_dropLast (S : WordSet) :
    (sumOver (words (n + 1) q) fun w => (S w.dropLast).toNat) = q * card n q S := by
  simp only [sumOver_words_concat, List.dropLast_concat, sumOver_const, List.length_range,
    sumOver_mul_left, card]

private theorem sum_tail (S : WordSet) :
    (sumOver (words (n + 1) q) fun w => (S w.tail).toNat) = q * card n q S :=
  (sumOver_words_succ _).trans ((sumOver_const (card n q S)).trans (by rw [List.length_range]))

/-- With `s` constant words in `J`, some cut has at least `2 |J| + (q - 2) s` words. -/
theorem exists_isCut (hn : 0 < n) (hJ : IsIndependent (n + 1) q J) :
    ∃ x, IsCut n q (List.replicate (n + 1) · ∈ J) x
      ∧ 2 * J.length + q * constantCount (n + 1) q J
        ≤ card (n + 1) q x + 2 * constantCount (n + 1) q J := by
  classical
  let barred : WordSet := fun u => Barred n (List.replicate (n + 1) · ∈ J) u
  let entering : WordSet := fun u => ∃ w ∈ J, w.dropLast = u
  let leaving : WordSet := fun u => entering u && !barred u
  let x : WordSet := fun w => IsWord (n + 1) q w && leaving w.dropLast != entering w.tail
  have entered (u : List Nat) (h : barred u) : entering u := by
    obtain ⟨a, ha, rfl⟩ := of_decide_eq_true h
    exact decide_eq_true ⟨_, of_decide_eq_true ha, List.dropLast_replicate⟩
  refine ⟨x, ⟨leaving, entering, fun u h => ?_, fun u h => ?_, fun _ => rfl⟩, ?_⟩
  · have h : barred u := decide_eq_true h
    exact ⟨Bool.and_eq_false_imp.2 fun _ => congrArg not h, entered u h⟩
  · exact (congrArg (entering u && !·) (decide_eq_false h)).trans (Bool.and_true _)
  have each (w : List Nat) (hw : w ∈ words (n + 1) q) :
      2 * (decide (w ∈ J)).toNat + (entering w.tail).toNat
        ≤ (x w).toNat + 2 * (IsConstant w && w ∈ J : Bool).toNat + (leaving w.dropLast).toNat := by
    simp only [x, mem_words.1 hw, decide_true, Bool.true_and]
    by_cases chosen : w ∈ J ∧ ¬ IsConstant w
    · have lone (v : List Nat) (hv : v ∈ J) : ¬ Edge w v := fun edge =>
        chosen.2 (edge_self_iff.1 (by rwa [← hJ.2.2 w chosen.1 v hv edge] at edge))
      have last : entering w.tail = false := decide_eq_false fun ⟨v, hv, h⟩ => lone v hv h.symm
      have first : entering w.dropLast := decide_eq_true ⟨w, chosen.1, rfl⟩
      have free : barred w.dropLast = false := decide_eq_false fun ⟨a, ha, h⟩ =>
        chosen.2 (hJ.2.2 _ (of_decide_eq_true ha) w chosen.1 h.symm ▸ isConstant_replicate _ a)
      have starts : leaving w.dropLast := Bool.and_eq_true_iff.2 ⟨first, congrArg not free⟩
      rw [starts, last, decide_eq_true chosen.1, decide_eq_false chosen.2]
      decide
    · have same : (IsConstant w && w ∈ J : Bool) = decide (w ∈ J) :=
        Bool.and_eq_right_iff_imp.2 fun mem => decide_eq_true <|
          Decidable.byContradiction fun varied => chosen ⟨of_decide_eq_true mem, varied⟩
      rw [same, Nat.add_right_comm, Nat.add_comm]
      refine Nat.add_le_add_right ?_ _
      cases leaving w.dropLast <;> cases entering w.tail <;> decide
  have split : card n q entering = card n q barred + card n q leaving := by
    refine (sumOver_congr fun u _ => ?_).trans sumOver_add
    dsimp only [leaving]
    cases h : barred u
    · cases entering u <;> rfl
    · rw [entered u h]; rfl
  have many := Nat.mul_le_mul_left q <| constantCount_le_card (S := barred) hn hJ fun a ha =>
    decide_eq_true ⟨a, decide_eq_true ha, rfl⟩
  have constants : (card (n + 1) q fun w => IsConstant w && w ∈ J) = constantCount (n + 1) q J :=
    (card_constant_and n.succ_pos _).trans (length_filter_eq_sumOver _)
  have total := sumOver_le_sumOver each
  rw [sumOver_add, sumOver_add, sumOver_add, sumOver_mul_left, sumOver_mul_left, sum_dropLast,
    sum_tail, split, Nat.mul_add, ← Nat.add_assoc] at total
  rw [hJ.length_eq_card]
  exact Nat.le_trans (Nat.add_le_add_left many _) (constants ▸ Nat.le_of_add_le_add_right total)

/-! ## Cases by the number of constant words -/

variable {k s t bound : Nat}

/-- No independent set with at most `t` constant words has more than `bound` words. -/
def UpTo (k q t bound : Nat) : Prop :=
  ∀ J, IsIndependent k q J → constantCount k q J ≤ t → J.length ≤ bound

/-- No independent set with just `s` constant words has more than `bound` words. -/
def Exactly (k q s bound : Nat) : Prop :=
  ∀ J, IsIndependent k q J → constantCount k q J = s → J.length ≤ bound

/-- No independent set with at least `s` constant words has more than `bound` words. -/
def AtLeast (k q s bound : Nat) : Prop :=
  ∀ J, IsIndependent k q J → s ≤ constantCount k q J → J.length ≤ bound

theorem UpTo.zero {b : Nat} (h : alphaLoop k q ≤ b) (le : 0 < k ∧ b ≤ bound) :
    UpTo k q 0 bound := by
  refine fun J hJ none => Nat.le_trans (IsLoopIndependent.length_le ?_) (Nat.le_trans h le.2)
  refine ⟨hJ.1, hJ.2.1, fun x hx y hy edge => ?_⟩
  obtain rfl := hJ.2.2 x hx y hy edge
  obtain ⟨a, ha, rfl⟩ := (edge_self_iff.1 edge).eq_replicate (hJ.2.1 x hx) le.1
  have counted := Nat.le_trans (le_sumOver (List.mem_range.2 ha)) none
  rw [decide_eq_true hx] at counted
  exact Nat.not_succ_le_zero 0 counted

theorem AtLeast.exactly (h : AtLeast k q s bound) : Exactly k q s bound :=
  fun J hJ same => h J hJ (Nat.le_of_eq same.symm)

theorem UpTo.next (h : UpTo k q t bound) (next : Exactly k q (t + 1) bound) :
    UpTo k q (t + 1) bound := fun J hJ few => (Nat.le_add_one_iff.1 few).elim (h J hJ) (next J hJ)

theorem UpTo.or_more (h : UpTo k q t bound) (rest : AtLeast k q s bound) (meets : s ≤ t + 1) :
    UpTo k q q bound := fun J hJ _ =>
  (Nat.lt_or_ge t (constantCount k q J)).elim (fun many => rest J hJ (Nat.le_trans meets many))
    (h J hJ)

theorem UpTo.alpha_le (h : UpTo k q q bound) : alpha k q ≤ bound := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alpha k q
  exact size ▸ h J hJ (sumBelow_toNat_le ..)

end DeBruijn.Walks
