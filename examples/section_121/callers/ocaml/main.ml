(* Works out the tax on a couple's sale of their home. *)

open Section_121

let sold = Date.make 2024 6 15
let ten_years = [| { Stretch.began = Date.make 2014 6 15; ended = sold } |]
let seller = { History.owned = ten_years; lived_in = ten_years; earlier_exclusions = [||] }
let spouse = { seller with owned = [||] }

let report gain =
  match home_sale { sale_date = sold; gain; seller; filing = Joint spouse } with
  | Ok sale ->
      Printf.printf "excluded %s, taxable %s\n"
        (Money.to_string sale.excluded_gain)
        (Money.to_string sale.taxable_gain)
  | Error failure ->
      Printf.printf "%s: %s\n" (Error.kind_to_string failure.kind) failure.message;
      Printf.printf "under %s\n" (List.nth (List.hd failure.positions).headings 1)

let () = List.iter report [ Money.cents 612_345_67; Money.cents (-1_00) ]
