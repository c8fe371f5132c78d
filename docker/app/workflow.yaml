openintent: "1.0"
info:
  name: Words
workflow:
  count:
    assign: counter
    initial_state: { text: To be or not to be }
  report:
    assign: reporter
    depends_on: [count]
