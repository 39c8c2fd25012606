(** Runs of several steps: how the run of a part becomes a run of the whole. *)

From Coq Require Import List.
From Catala Require Import Paper.Calculus Paper.Safety.
Import ListNotations.

Lemma steps_one e e' : step e e' -> steps e e'.
Proof. eauto using steps. Qed.

Lemma steps_trans a b c : steps a b -> steps b c -> steps a c.
Proof. induction 1; eauto using steps. Qed.

Lemma steps_inside C e e' : context C -> steps e e' -> steps (plug C e) (plug C e').
Proof. induction 2; eauto using steps, D_Context. Qed.

Lemma steps_typed e e' t : steps e e' -> typed [] e t -> typed [] e' t.
Proof. induction 1; eauto using preservation. Qed.

Lemma applying_snoc_empty es : applying (es ++ [Empty]) = applying es.
Proof. induction es as [|e es IH]; simpl; [reflexivity|now rewrite IH]. Qed.

Lemma applying_snoc es v : proper v = true ->
  applying (es ++ [v]) = option_map (fun vs => vs ++ [v]) (applying es).
Proof.
  intros ?. induction es as [|e es IH]; simpl; [now destruct v|].
  rewrite IH. now destruct e, (applying es).
Qed.
