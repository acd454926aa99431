"""Encoding schemes as the release stored them, with none of the later keys."""


def test_a_released_scheme_punctuates_as_it_did(sample):
    record = '@prefix : <https://example.org/ns/pots/> . :1 :name "Moon Jar /"; :potter "A. Lee", "B. Roy" .'
    result = sample.run("display", sample.write("data.ttl", record))
    assert (result.exit_code, result.stdout) == (0, "Moon Jar / A. Lee ; B. Roy\n")
