(declare-const i Int)(declare-const r Real)(assert (= i r))
