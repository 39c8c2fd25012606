(* Stands for the table that the backend generates. *)

let origins = [| ("tax.catala_en", [ "Income tax"; "Article 2" ]) |]

let table =
  [|
    (0, 8, 10, 8, 14, "no definition of `rate` applies", [ 2; 3 ]);
    (0, 12, 3, 12, 9, "rate", []);
    (0, 20, 3, 20, 9, "income", []);
  |]
