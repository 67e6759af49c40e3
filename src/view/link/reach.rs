//! Who can open an address.

#[derive(Debug, PartialEq)]
pub enum Reach {
    File,
    ThisComputer,
    ThisNetwork,
    Anyone,
}

impl Reach {
    /// It takes the parts as a browser's `location` gives them: in lower case, and with any number
    /// in its usual form.
    pub fn of(protocol: &str, host: &str) -> Self {
        if !protocol.starts_with("http") {
            return Self::File;
        }
        let host = host.trim_end_matches('.');
        if let Some(numbers) = host.strip_prefix('[') {
            return Self::of_ipv6(numbers.trim_end_matches(']'));
        }
        let numbers: Option<Vec<u32>> = host.split('.').map(|part| part.parse().ok()).collect();
        match (numbers.as_deref(), host.rsplit('.').next()) {
            (Some([0 | 127, ..]), _) | (_, Some("localhost" | "localdomain")) => Self::ThisComputer,
            (Some([10, ..] | [172, 16..=31, ..] | [192, 168, ..]), _)
            | (Some([169, 254, ..] | [100, 64..=127, ..]), _)
            | (_, Some("local" | "lan" | "internal" | "arpa")) => Self::ThisNetwork,
            _ if !host.contains('.') => Self::ThisNetwork,
            _ => Self::Anyone,
        }
    }

    fn of_ipv6(numbers: &str) -> Self {
        if matches!(numbers, "::" | "::1") || numbers.starts_with("::ffff:7f") {
            Self::ThisComputer
        } else if numbers.starts_with(['2', '3']) {
            Self::Anyone
        } else {
            Self::ThisNetwork
        }
    }
}

#[cfg(test)]
mod tests {
    use std::net::Ipv4Addr;

    use super::*;

    #[test]
    fn numbers_are_judged_as_the_standard_library_judges_them() {
        for [first, second] in (0..=u16::MAX).map(u16::to_be_bytes) {
            let address = Ipv4Addr::new(first, second, 3, 4);
            let is_shared = first == 100 && second >> 6 == 1;
            let expected = if address.is_loopback() || first == 0 {
                Reach::ThisComputer
            } else if address.is_private() || address.is_link_local() || is_shared {
                Reach::ThisNetwork
            } else {
                Reach::Anyone
            };
            assert_eq!(Reach::of("http:", &address.to_string()), expected, "{address}");
        }
    }

    #[test]
    fn names_are_judged_by_their_last_part() {
        for (reach, hosts) in [
            (Reach::ThisComputer, "localhost localhost. lab.localhost [::1] [::] [::ffff:7f00:1]"),
            (Reach::ThisNetwork, "laptop laptop.local lab.home.arpa [fd00::1] [fe80::1]"),
            (Reach::Anyone, "example.org localhost.example.org 127.example.org [2001:db8::1]"),
        ] {
            for host in hosts.split(' ') {
                assert_eq!(Reach::of("https:", host), reach, "{host}");
            }
        }
        assert_eq!(Reach::of("file:", ""), Reach::File);
    }
}
