(* An application that uses several generated libraries. *)

let kind_is kind = function
  | Ok _ -> false
  | Error text -> String.starts_with ~prefix:kind text

let tax () =
  let open Tax in
  let run ?rate ?(children = [||]) income =
    let person = { Person.income = Money.of_string income; children } in
    income_tax (IncomeTaxInput.make ~person ~filing:(Joint person) ?rate ())
  in
  let shown = function
    | Ok (output : IncomeTax.t) -> Money.to_string output.tax
    | Error error -> Error.to_string error
  in
  assert (shown (run "100.01") = "40.00");
  assert (shown (run ~rate:(Decimal.of_string "1/3") "100") = "66.67");
  assert (
    shown (run ~rate:Q.inf "1")
    = "InvalidInput: rate: expected a finite decimal, found +inf");
  let children = [| Date.make 2010 1 1; Date.of_string "2012-02-29" |] in
  (match run ~children "2e6" with
  | Error { kind = Conflict; positions = [ a; b ]; _ } ->
      assert (a.headings = [ "Income tax"; "Article 2" ]);
      assert (b.headings = [ "Income tax"; "Article 3" ])
  | _ -> assert false);
  assert (
    income_tax_json {|{"person": {"income": 10, "children": []}, "filing": "Single"}|}
    = Ok {|{"minors":[],"tax":2.00}|});
  match income_tax_json {|{"person": {"income": 10, "children": [1]}, "filing": "Single"}|} with
  | Error { kind = InvalidInput; path = Some "person.children[0]"; _ } -> ()
  | _ -> assert false

let traced () =
  let open Traced_tax in
  let person = { Person.income = Money.units (-1); children = [||] } in
  let input = IncomeTaxInput.make ~person ~filing:Single () in
  match income_tax_traced input with
  | (Error { kind = NoValue; _ } as result), [ { name = "IncomeTax"; value = None; _ } ] ->
      assert (income_tax input = result)
  | _ -> assert false

let awkward () =
  let open Awkward in
  let val_ =
    Z.
      {
        Money_.method_ = one;
        method__2 = zero;
        ete = one;
        ete_2 = zero;
        x_prime = one;
        x_prime_2 = zero;
        eu540d = one;
      }
  in
  let array = { Array.contents = { Other_Entry.method_ = Z.one } } in
  let run applied = fun_ { val_; option = Some { method_ = true }; array; applied } in
  assert (run [| Z.one; Z.one |] = Ok { error = Ok; i = Z.of_int 2; open_ = Z.of_int 234 });
  (match run [| Z.minus_one |] with
  | Error { message; _ } -> assert (String.ends_with ~suffix:"a \"quote\" *) {| \\ %s" message)
  | Ok _ -> assert false);
  assert (fun_input () = Ok ());
  match Result.map (fun (output : FunJson.t) -> output.make Z.zero) (fun_json ()) with
  | exception Error.Failed { kind = DivisionByZero; _ } -> ()
  | _ -> assert false

let travel () =
  let open Travel in
  let place latitude n = { Place.latitude; entry = { method_ = Z.of_int n } } in
  let run places = Result.map_error Error.to_string (travel { places }) in
  assert (
    run [| place 45. 2; place 0. 1; place 10. 1 |]
    = Ok
        {
          north = [| 45.; 10.; 66.5 |];
          first = 10.;
          on_equator = true;
          distances = Q.[| of_ints 45 2; zero; of_int 10 |];
        });
  assert (run [| place 91. 1 |] = Error "ExternalFailure: `Geo.northing` failed: past the pole");
  assert (kind_is "ExternalFailure" (run [| place 1. 0 |]));
  let json latitude =
    Printf.sprintf {|{"places": [{"latitude": %s, "entry": {"method": 1}}]}|} latitude
    |> travel_json
    |> Result.map_error Error.to_string
  in
  assert (json "-1.5" = Ok {|{"north":[66.5],"first":66.5,"on_equator":false,"distances":[-1.5]}|});
  assert (json "true" = Error "InvalidInput: places[0].latitude: expected degrees")

let many_cases () =
  let open Cases in
  assert (pick { code = More_1 (C299 Z.one) } = Ok { next = C0 (Z.of_int 300) });
  assert (pick_json {|{"code": {"C0": 5}}|} = Ok {|{"next":{"C299":5}}|})

let () = List.iter (fun test -> test ()) [ tax; traced; awkward; travel; many_cases ]
