//! The workers of one task: usually one, and one for each core during a long search.
//! `lattice/search/lanes.rs` explains how they share it.

use std::collections::VecDeque;
use std::rc::Rc;

use super::client::{Client, Message};
use crate::app::device;
use crate::lattice::search::lanes::{News, Orders, Race};
use crate::view::work::task::Request;
use crate::worker::reply::Reply;

/// Gets the number of a worker with its message, or with `None` if it has died.
pub type Receive = Rc<dyn Fn(u32, Option<Message>)>;

struct Member {
    number: u32,
    client: Client,
    /// What it has said and the page has not yet acted on.
    unheard: VecDeque<Message>,
}

pub struct Team {
    receive: Receive,
    /// In the order of their lanes. The first is kept while idle, since starting one takes longer
    /// than many tasks.
    members: Vec<Member>,
    started: u32,
    /// The task, if others may come to help with it.
    request: Option<Request>,
    race: Option<Race>,
}

impl Team {
    pub fn new(receive: Receive) -> Self {
        Self { receive, members: Vec::new(), started: 0, request: None, race: None }
    }

    pub fn send(&mut self, request: Request) {
        if self.members.is_empty() {
            self.add_member();
        }
        // Each helper would need its own copy of a user's file.
        let lanes = if request.attachment.is_empty() { device::cores() } else { 1 };
        self.members[0].client.send(&request, &Orders::leading(lanes));
        self.request = (lanes > 1).then_some(request);
    }

    /// Ends every worker.
    pub fn dismiss(&mut self) {
        self.members.clear();
        self.request = None;
        self.race = None;
    }

    /// Takes a worker's message, and gives those that a lone worker would have sent by now.
    pub fn hear(&mut self, number: u32, message: Message) -> Vec<Message> {
        let Some(lane) = self.members.iter().position(|member| member.number == number) else {
            return Vec::new();
        };
        self.members[lane].unheard.push_back(message);
        let mut passed = Vec::new();
        while let Some((lane, message)) = self.next_message() {
            match (&mut self.race, message.reply) {
                (None, Reply::News(News::Long(starts))) => self.start_race(starts),
                (Some(race), Reply::News(news)) => {
                    race.hear(lane, &news);
                    if let Some(winner) = race.winner() {
                        self.members.swap(0, winner);
                        self.members.truncate(1);
                        self.race = None;
                    }
                }
                (Some(race), Reply::Step { .. }) if lane != race.hindmost() => {}
                (_, reply) => passed.push(Message { reply, ..message }),
            }
        }
        passed
    }

    /// What a worker says after it has ended its lane counts only once it has won.
    fn next_message(&mut self) -> Option<(usize, Message)> {
        let is_heard = |lane: usize| self.race.as_ref().is_none_or(|race| race.is_running(lane));
        let mut heard = self.members.iter_mut().enumerate().filter(|(lane, _)| is_heard(*lane));
        heard.find_map(|(lane, member)| Some((lane, member.unheard.pop_front()?)))
    }

    fn start_race(&mut self, starts: Vec<Option<u64>>) {
        let Some(request) = self.request.clone() else { return };
        let lanes = device::cores();
        for lane in 1..lanes {
            self.add_member();
            self.members[lane]
                .client
                .send(&request, &Orders { lanes, lane, starts: starts.clone() });
        }
        self.race = Some(Race::new(lanes));
    }

    fn add_member(&mut self) {
        self.started += 1;
        let number = self.started;
        let receive = self.receive.clone();
        let client = Client::start(move |message| receive(number, message));
        self.members.push(Member { number, client, unheard: VecDeque::new() });
    }
}
