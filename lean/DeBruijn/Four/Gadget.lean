module
prelude
public import DeBruijn.Four.Count
import Init.Data.Int.Order
import Init.Data.List.Count
import Init.Data.Prod
import Init.Omega
import DeBruijn.Basic.Core

/-!
# The seven-site gadget

The gadget changes seven sites of the lift, and each changes one in-degree and one out-degree by 1.
In the degree formula, change first the in-degrees and then the out-degrees. Each time `N` changes
by seven terms, and the local hypothesis makes their sum 1.
-/

public noncomputable section
namespace DeBruijn
variable {q a b : Nat} {S : Triples}

/-! ## The four letters -/

/-- A name for one of `2a`, `2a + 1`, `2b` and `2b + 1`: whether it lies over `b`, and is odd. -/
private abbrev Letter := Bool × Bool

private def a₀ : Letter := (false, false)
private def a₁ : Letter := (false, true)
private def b₀ : Letter := (true, false)
private def b₁ : Letter := (true, true)

private def parent (a b : Nat) (x : Letter) : Nat := cond x.1 b a

private def letter (a b : Nat) (x : Letter) : Nat := 2 * parent a b x + x.2.toNat

private theorem half_letter (x : Letter) : letter a b x / 2 = parent a b x := by
  rw [letter, Nat.mul_add_div Nat.two_pos, Nat.div_eq_of_lt x.2.toNat_lt, Nat.add_zero]

private theorem letter_lt (h : LocalHyp q a b S) (x : Letter) : letter a b x < 2 * q := by
  rw [Nat.mul_comm, ← Nat.div_lt_iff_lt_mul Nat.two_pos, half_letter, parent]
  cases x.1
  · exact h.a_lt
  · exact h.b_lt

private theorem letter_inj (ne : a ≠ b) {x y : Letter} : letter a b x = letter a b y ↔ x = y := by
  refine ⟨fun same => ?_, congrArg _⟩
  have parents : parent a b x = parent a b y := by rw [← half_letter, same, half_letter]
  rw [letter, parents] at same
  refine Prod.ext ?_ ((by decide : ∀ s t : Bool, s.toNat = t.toNat → s = t) _ _
    (Nat.add_left_cancel same))
  revert parents
  unfold parent
  cases x.1 <;> cases y.1
  · exact fun _ => rfl
  · exact ne.elim
  · exact ne.symm.elim
  · exact fun _ => rfl

/-- 1 at the letter `x`, and 0 elsewhere. -/
private def delta (a b : Nat) (x : Letter) (r : Nat) : Nat := (letter a b x == r).toNat

private theorem sum_delta_mul (h : LocalHyp q a b S) (x : Letter) (f : Nat → Nat) :
    (sumBelow (2 * q) fun r => delta a b x r * f r) = f (letter a b x) := by
  rw [sumBelow_single (letter_lt h x) fun r _ ne => ?_, delta, beq_self_eq_true]
  · exact Nat.one_mul _
  · rw [delta, beq_false_of_ne ne.symm]
    exact Nat.zero_mul _

/-! ## The seven sites -/

private abbrev Site := Letter × Letter × Letter

private def added : List Site := [(b₀, b₀, b₁), (b₁, b₀, b₁), (b₁, a₁, a₀)]

private def removed : List Site := [(a₁, a₀, a₀), (a₁, a₀, a₁), (b₀, b₁, a₀), (b₀, b₁, a₁)]

private def place (a b : Nat) (x : Site) : Nat × Nat × Nat :=
  (letter a b x.1, letter a b x.2.1, letter a b x.2.2)

private theorem place_inj (ne : a ≠ b) {x y : Site} (same : place a b x = place a b y) : x = y :=
  have ⟨first, rest⟩ := Prod.mk.inj same
  have ⟨second, third⟩ := Prod.mk.inj rest
  Prod.ext ((letter_inj ne).1 first) (Prod.ext ((letter_inj ne).1 second) ((letter_inj ne).1 third))

private theorem lift_letters (x y z : Letter) : lift S (letter a b x) (letter a b y) (letter a b z)
    = S (parent a b x) (parent a b y) (parent a b z) := by
  rw [lift, half_letter, half_letter, half_letter]

private theorem gadget_eq (r s t : Nat) : gadget a b S r s t
    = ((lift S r s t || (added.map (place a b)).contains (r, s, t))
      && !(removed.map (place a b)).contains (r, s, t)) := (rfl)

private theorem gadget_of_unchanged (ne : a ≠ b) (x y z : Letter)
    (unchanged : (added.contains (x, y, z) || removed.contains (x, y, z)) = false) :
    gadget a b S (letter a b x) (letter a b y) (letter a b z)
      = S (parent a b x) (parent a b y) (parent a b z) := by
  have outside {l : List Site} (absent : l.contains (x, y, z) = false) :
      (l.map (place a b)).contains (letter a b x, letter a b y, letter a b z) = false :=
    Bool.eq_false_iff.2 fun mem =>
      have ⟨_, mem, same⟩ := List.mem_map.1 (List.contains_iff_mem.1 mem)
      Bool.eq_false_iff.1 absent
        (List.contains_iff_mem.2 (place_inj (y := (x, y, z)) ne same ▸ mem))
  rw [Bool.or_eq_false_iff] at unchanged
  rw [gadget_eq, outside unchanged.1, outside unchanged.2, Bool.or_false, lift_letters]
  exact Bool.and_true _

/-- The added sites are absent from the lift, and the removed ones present. -/
private theorem gadget_sites (h : LocalHyp q a b S) (r s t : Nat) :
    (gadget a b S r s t).toNat + (removed.map (place a b)).count (r, s, t)
      = (lift S r s t).toNat + (added.map (place a b)).count (r, s, t) := by
  have once {l : List Site} (distinct : l.Nodup) :
      (l.map (place a b)).count (r, s, t) = ((l.map (place a b)).contains (r, s, t)).toNat := by
    rw [(nodup_map distinct fun _ _ _ _ => place_inj h.ne).count, List.contains_eq_mem]
    exact (Bool.cond_decide ..).symm
  have lifted {l : List Site} {inside : Bool}
      (all : (l.map fun x => S (parent a b x.1) (parent a b x.2.1) (parent a b x.2.2))
        = List.replicate l.length inside)
      (mem : (l.map (place a b)).contains (r, s, t)) : lift S r s t = inside := by
    obtain ⟨x, listed, same⟩ := List.mem_map.1 (List.contains_iff_mem.1 mem)
    rw [← List.map_eq_replicate_iff.1 all x listed, ← lift_letters (S := S)]
    exact congrArg (fun p => lift S p.1 p.2.1 p.2.2) same.symm
  have absent := @lifted added false (show [S b b b, S b b b, S b a a] = _ by
    rw [h.not_bbb, h.not_baa]; rfl)
  have present := @lifted removed true (show [S a a a, S a a a, S b b a, S b b a] = _ by
    rw [h.mem_aaa, h.mem_bba]; rfl)
  rw [gadget_eq, once (by decide), once (by decide)]
  exact (by decide : ∀ old new gone : Bool, (new → old = false) → (gone → old = true) →
    ((old || new) && !gone).toNat + gone.toNat = old.toNat + new.toNat) _ _ _ absent present

/-! ## The degrees -/

private theorem count_place (l : List Site) (r s t : Nat) : (l.map (place a b)).count (r, s, t)
    = sumOver l fun x => delta a b x.1 r * (delta a b x.2.1 s * delta a b x.2.2 t) := by
  rw [List.count_eq_countP, List.countP_eq_length_filter, length_filter_eq_sumOver, sumOver_map]
  exact sumOver_congr fun _ _ => (toNat_and ..).trans (congrArg _ (toNat_and ..))

/-- How often `(u,v)` occurs in a list of pairs. -/
private def tally (a b : Nat) (l : List (Letter × Letter)) (u v : Nat) : Nat :=
  sumOver l fun x => delta a b x.1 u * delta a b x.2 v

private def prefixes (l : List Site) : List (Letter × Letter) := l.map fun x => (x.1, x.2.1)

private def suffixes (l : List Site) : List (Letter × Letter) := l.map (·.2)

private theorem tally_letters (ne : a ≠ b) (l : List (Letter × Letter)) (x y : Letter) :
    tally a b l (letter a b x) (letter a b y) = l.count (x, y) := by
  have same (x y : Letter) : (letter a b x == letter a b y) = (x == y) :=
    Bool.eq_iff_iff.2 (beq_iff_eq.trans ((letter_inj ne).trans beq_iff_eq.symm))
  rw [List.count_eq_countP, List.countP_eq_length_filter, length_filter_eq_sumOver]
  refine sumOver_congr fun _ _ => ?_
  rw [delta, delta, same, same, ← toNat_and]
  rfl

/-- The column `ΔO` of the paper's variation table. -/
private theorem outDegree_gadget (h : LocalHyp q a b S) (u v : Nat) :
    outDegree (2 * q) (gadget a b S) u v + tally a b (prefixes removed) u v
      = outDegree (2 * q) (lift S) u v + tally a b (prefixes added) u v := by
  have sites (l : List Site) : (sumBelow (2 * q) fun t => (l.map (place a b)).count (u, v, t))
      = tally a b (prefixes l) u v := by
    simp only [count_place, ← Nat.mul_assoc]
    rw [sumBelow, sumOver_comm, tally, prefixes, sumOver_map]
    exact sumOver_congr fun x _ =>
      (sumBelow_congr fun _ _ => Nat.mul_comm ..).trans (sum_delta_mul h x.2.2 fun _ => _)
  rw [← sites, ← sites, outDegree, outDegree, ← sumOver_add, ← sumOver_add]
  exact sumOver_congr fun t _ => gadget_sites h u v t

/-- The column `ΔI` of the paper's variation table. -/
private theorem inDegree_gadget (h : LocalHyp q a b S) (u v : Nat) :
    inDegree (2 * q) (gadget a b S) u v + tally a b (suffixes removed) u v
      = inDegree (2 * q) (lift S) u v + tally a b (suffixes added) u v := by
  have sites (l : List Site) : (sumBelow (2 * q) fun r => (l.map (place a b)).count (r, u, v))
      = tally a b (suffixes l) u v := by
    simp only [count_place]
    rw [sumBelow, sumOver_comm, tally, suffixes, sumOver_map]
    exact sumOver_congr fun x _ => sum_delta_mul h x.1 fun _ => _
  rw [← sites, ← sites, inDegree, inDegree, ← sumOver_add, ← sumOver_add]
  exact sumOver_congr fun r _ => gadget_sites h r u v

private theorem outDegree_lift (x y : Letter) :
    outDegree (2 * q) (lift S) (letter a b x) (letter a b y)
      = 2 * outDegree q S (parent a b x) (parent a b y) := by
  rw [← half_letter, ← half_letter]
  exact sumBelow_div 2 q fun t => (S _ _ t).toNat

private theorem inDegree_lift (x y : Letter) :
    inDegree (2 * q) (lift S) (letter a b x) (letter a b y)
      = 2 * inDegree q S (parent a b x) (parent a b y) := by
  rw [← half_letter, ← half_letter]
  exact sumBelow_div 2 q fun r => (S r _ _).toNat

private theorem outDegree_letters (h : LocalHyp q a b S) (x y : Letter) (lost won : Nat)
    (counts : ((prefixes removed).count (x, y), (prefixes added).count (x, y)) = (lost, won)) :
    outDegree (2 * q) (gadget a b S) (letter a b x) (letter a b y) + lost
      = 2 * outDegree q S (parent a b x) (parent a b y) + won := by
  obtain ⟨rfl, rfl⟩ := Prod.mk.inj counts
  rw [← tally_letters h.ne, ← tally_letters h.ne, outDegree_gadget h, outDegree_lift]

private theorem inDegree_letters (h : LocalHyp q a b S) (x y : Letter) (lost won : Nat)
    (counts : ((suffixes removed).count (x, y), (suffixes added).count (x, y)) = (lost, won)) :
    inDegree (2 * q) (gadget a b S) (letter a b x) (letter a b y) + lost
      = 2 * inDegree q S (parent a b x) (parent a b y) + won := by
  obtain ⟨rfl, rfl⟩ := Prod.mk.inj counts
  rw [← tally_letters h.ne, ← tally_letters h.ne, inDegree_gadget h, inDegree_lift]

/-! ## The count -/

private def pairing (n : Nat) (f g : Nat → Nat → Nat) : Nat :=
  sumBelow n fun u => sumBelow n fun v => f u v * g u v

private theorem pairing_comm (n : Nat) (f g : Nat → Nat → Nat) : pairing n f g = pairing n g f :=
  sumBelow_congr fun _ _ => sumBelow_congr fun _ _ => Nat.mul_comm ..

/-- If one factor changes at a few pairs, the sum changes by the other factor at those pairs. -/
private theorem pairing_change (h : LocalHyp q a b S) {f f' : Nat → Nat → Nat}
    {lost won : List (Letter × Letter)}
    (change : ∀ u v, f' u v + tally a b lost u v = f u v + tally a b won u v)
    (g : Nat → Nat → Nat) :
    pairing (2 * q) f' g + (sumOver lost fun x => g (letter a b x.1) (letter a b x.2))
      = pairing (2 * q) f g + sumOver won fun x => g (letter a b x.1) (letter a b x.2) := by
  have pick (l : List (Letter × Letter)) : pairing (2 * q) (tally a b l) g
      = sumOver l fun x => g (letter a b x.1) (letter a b x.2) := by
    simp only [pairing, tally, ← sumOver_mul_right, sumOver_comm _ l, Nat.mul_assoc]
    simp only [sumOver_mul_left, sum_delta_mul h]
  simp only [← pick, pairing, ← sumOver_add, ← Nat.add_mul, change]

/-- `q - O_S(u,v)`. -/
private def exits (q : Nat) (S : Triples) (u v : Nat) : Nat := q - outDegree q S u v

private theorem exits_add (q : Nat) (S : Triples) (u v : Nat) :
    exits q S u v + outDegree q S u v = q :=
  Nat.sub_add_cancel (sumBelow_toNat_le ..)

private theorem exits_gadget (h : LocalHyp q a b S) (u v : Nat) :
    exits (2 * q) (gadget a b S) u v + tally a b (prefixes added) u v
      = exits (2 * q) (lift S) u v + tally a b (prefixes removed) u v := by
  refine Nat.add_right_cancel (m := outDegree (2 * q) (gadget a b S) u v) ?_
  rw [Nat.add_right_comm, exits_add, Nat.add_right_comm, Nat.add_assoc, outDegree_gadget h,
    ← Nat.add_assoc, exits_add]

/-- The sum of the two changes, where `x` and `y` are `I_S(a,a)` and `I_S(b,b)`, doubled. -/
private theorem sum_changes {before between after x y : Nat}
    (first : between + [x, x, y + 2, y + 2].sum = before + [y, y, x].sum)
    (second : after + [y, y, x + 1].sum = between + [x + 1, x + 1, y + 2, y + 2].sum) :
    after = before + 1 := by
  simp only [List.sum_cons, List.sum_nil] at first second
  omega

/-- Lemma 12: `ΔN = 1`. -/
theorem count4_gadget {q a b : Nat} {S : Triples} (h : LocalHyp q a b S) :
    count4 (2 * q) (gadget a b S) = 16 * count4 q S + 1 := by
  let F (x y : Letter) := exits (2 * q) (lift S) (letter a b x) (letter a b y)
  let I (x y : Letter) := inDegree (2 * q) (gadget a b S) (letter a b x) (letter a b y)
  have free (x y : Letter) {n : Nat} (rest : n + outDegree q S (parent a b x) (parent a b y) = q) :
      F x y = 2 * n := by
    rw [Nat.eq_sub_of_add_eq rest, Nat.mul_sub, ← outDegree_lift]
    rfl
  have ba : inDegree q S b b + 1 + outDegree q S b a = q :=
    (Nat.add_right_comm ..).trans h.deg_bb_ba
  have more : inDegree q S b a = inDegree q S a a + 1 :=
    Nat.add_right_cancel (h.deg_ba_aa.trans (by rw [Nat.add_right_comm, h.deg_aa]))
  have I₁ : I b₀ b₀ = 2 * inDegree q S b b := inDegree_letters h b₀ b₀ 0 0 rfl
  have I₂ : I b₁ b₀ = 2 * inDegree q S b b := inDegree_letters h b₁ b₀ 0 0 rfl
  have I₃ : I b₀ b₁ = 2 * inDegree q S b b + 2 := inDegree_letters h b₀ b₁ 0 2 rfl
  have I₄ : I a₁ a₀ = 2 * inDegree q S a a + 1 := inDegree_letters h a₁ a₀ 0 1 rfl
  have I₅ : I b₁ a₁ = 2 * inDegree q S a a + 1 :=
    Nat.succ.inj ((inDegree_letters h b₁ a₁ 1 0 rfl).trans (congrArg (2 * ·) more))
  have first : _ + [F a₀ a₀, F a₀ a₁, F b₁ a₀, F b₁ a₁].sum
      = _ + [F b₀ b₁, F b₀ b₁, F a₁ a₀].sum :=
    pairing_change h (inDegree_gadget h) (exits (2 * q) (lift S))
  have second : _ + [I b₀ b₀, I b₁ b₀, I b₁ a₁].sum
      = _ + [I a₁ a₀, I a₁ a₀, I b₀ b₁, I b₀ b₁].sum :=
    pairing_change h (exits_gadget h) (inDegree (2 * q) (gadget a b S))
  rw [free a₀ a₀ h.deg_aa, free a₀ a₁ h.deg_aa, free a₁ a₀ h.deg_aa, free b₀ b₁ h.deg_bb,
    free b₁ a₀ ba, free b₁ a₁ ba] at first
  rw [I₁, I₂, I₃, I₄, I₅, pairing_comm, pairing_comm _ (exits _ _)] at second
  rw [← count4_lift, count4_eq_degrees, count4_eq_degrees]
  exact sum_changes first second

/-- Proposition 13. -/
theorem LocalHyp.gadget {q a b : Nat} {S : Triples} (h : LocalHyp q a b S) :
    LocalHyp (2 * q) (2 * a + 1) (2 * b + 1) (DeBruijn.gadget a b S) := by
  let I := inDegree (2 * q) (DeBruijn.gadget a b S)
  let O := outDegree (2 * q) (DeBruijn.gadget a b S)
  have Iaa : I (2*a+1) (2*a+1) = 2 * inDegree q S a a := inDegree_letters h a₁ a₁ 0 0 rfl
  have Ibb : I (2*b+1) (2*b+1) = 2 * inDegree q S b b := inDegree_letters h b₁ b₁ 0 0 rfl
  have Iba : I (2*b+1) (2*a+1) + 1 = 2 * inDegree q S b a := inDegree_letters h b₁ a₁ 1 0 rfl
  have Oaa : O (2*a+1) (2*a+1) = 2 * outDegree q S a a := outDegree_letters h a₁ a₁ 0 0 rfl
  have Obb : O (2*b+1) (2*b+1) = 2 * outDegree q S b b := outDegree_letters h b₁ b₁ 0 0 rfl
  have Oba : O (2*b+1) (2*a+1) = 2 * outDegree q S b a + 1 := outDegree_letters h b₁ a₁ 0 1 rfl
  exact {
    a_lt := letter_lt h a₁
    b_lt := letter_lt h b₁
    ne := mt (letter_inj (x := a₁) (y := b₁) h.ne).1 (by decide)
    mem_aaa := (gadget_of_unchanged h.ne a₁ a₁ a₁ rfl).trans h.mem_aaa
    mem_bba := (gadget_of_unchanged h.ne b₁ b₁ a₁ rfl).trans h.mem_bba
    not_baa := (gadget_of_unchanged h.ne b₁ a₁ a₁ rfl).trans h.not_baa
    not_bbb := (gadget_of_unchanged h.ne b₁ b₁ b₁ rfl).trans h.not_bbb
    deg_aa := show I _ _ + O _ _ = _ by rw [Iaa, Oaa, ← Nat.mul_add, h.deg_aa]
    deg_bb := show I _ _ + O _ _ = _ by rw [Ibb, Obb, ← Nat.mul_add, h.deg_bb]
    deg_bb_ba := show I _ _ + O _ _ + 1 = _ by
      rw [Ibb, Oba, ← Nat.add_assoc, ← Nat.mul_add]
      exact congrArg (2 * ·) h.deg_bb_ba
    deg_ba_aa := Nat.succ.inj <| show I _ _ + O _ _ + 1 = 2 * (q + 1) by
      rw [Nat.add_right_comm, Iba, Oaa, ← Nat.mul_add, h.deg_ba_aa] }

end DeBruijn
