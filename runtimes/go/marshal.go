package rt

// With these methods, encoding/json reads and writes values as the JSON entries do.

// MarshalJSON implements json.Marshaler.
func (a Int) MarshalJSON() ([]byte, error) { return a.AppendJSON(nil), nil }

// MarshalJSON implements json.Marshaler.
func (a Money) MarshalJSON() ([]byte, error) { return a.AppendJSON(nil), nil }

// MarshalJSON implements json.Marshaler.
func (a Decimal) MarshalJSON() ([]byte, error) { return a.AppendJSON(nil), nil }

// MarshalJSON implements json.Marshaler.
func (a Date) MarshalJSON() ([]byte, error) { return Marshal(&a, CheckDate, WriteDate) }

// MarshalJSON implements json.Marshaler.
func (a Duration) MarshalJSON() ([]byte, error) { return Marshal(&a, CheckDuration, WriteDuration) }

// MarshalJSON implements json.Marshaler.
func (p Position) MarshalJSON() ([]byte, error) { return p.AppendJSON(nil), nil }

// MarshalJSON implements json.Marshaler.
func (e *Error) MarshalJSON() ([]byte, error) { return e.AppendJSON(nil), nil }

// MarshalJSON implements json.Marshaler.
func (n *Node) MarshalJSON() ([]byte, error) { return n.appendJSON(nil), nil }

// UnmarshalJSON implements json.Unmarshaler.
func (a *Int) UnmarshalJSON(data []byte) error {
	return Decode(data, func(d *Decoder) { *a = d.Int() })
}

// UnmarshalJSON implements json.Unmarshaler.
func (a *Money) UnmarshalJSON(data []byte) error {
	return Decode(data, func(d *Decoder) { *a = d.Money() })
}

// UnmarshalJSON implements json.Unmarshaler.
func (a *Decimal) UnmarshalJSON(data []byte) error {
	return Decode(data, func(d *Decoder) { *a = d.Decimal() })
}

// UnmarshalJSON implements json.Unmarshaler.
func (a *Date) UnmarshalJSON(data []byte) error {
	return Decode(data, func(d *Decoder) { *a = d.Date() })
}

// UnmarshalJSON implements json.Unmarshaler.
func (a *Duration) UnmarshalJSON(data []byte) error {
	return Decode(data, func(d *Decoder) { *a = d.Duration() })
}

// WriteDate appends a date as JSON.
func WriteDate(b []byte, a *Date) []byte { return a.AppendJSON(b) }

// WriteDuration appends a duration as JSON.
func WriteDuration(b []byte, a *Duration) []byte { return a.AppendJSON(b) }

// Marshal writes a caller's value as JSON, once check, unless it is nil, finds no fault in it.
func Marshal[T any](value *T, check func(*T) *Fault, write func([]byte, *T) []byte) (data []byte, err error) {
	defer Catch(&err)
	if check != nil {
		check(value).Refuse()
	}
	return write(nil, value), nil
}

// Unmarshal reads data into value, which it leaves alone if data does not fit.
func Unmarshal[T any](data []byte, value *T, read func(*Decoder, *T)) error {
	var fresh T
	err := Decode(data, func(d *Decoder) { read(d, &fresh) })
	if err == nil {
		*value = fresh
	}
	return err
}
