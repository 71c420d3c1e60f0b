//! Measures one contender on one scene, in this process or in another.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
    time::Instant,
};

use crate::{
    Result,
    contenders::{self, Running},
    heap,
    wire::Wire,
};

/// Host time is the least of this many runs.
const TIMED_RUNS: usize = 7;

/// Means a frame, with the first paint left out.
pub struct Figures {
    pub bytes: f64,
    pub bus_millis: f64,
    pub floor: f64,
    pub instructions: f64,
    pub host_micros: f64,
    pub ram: f64,
}

pub fn output_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("target/results")
}

/// Prints bytes, bus time and the floor, and saves the picture from half way.
pub fn record(contender: &str, scene: &str) -> Result<()> {
    let wire = Wire::recording();
    let mut running = contenders::start(contender, scene, wire.clone())?;
    let end_frame = || wire.0.as_ref().unwrap().borrow_mut().end_frame();
    (running.frame)(0);
    let (mut totals, mut before) = ([0.0; 3], end_frame().2);
    for step in 1..=running.steps {
        (running.frame)(step);
        let (bytes, millis, picture) = end_frame();
        let figures = [bytes as f64, millis, 2.0 * picture.differences(&before) as f64];
        totals
            .iter_mut()
            .zip(figures)
            .for_each(|(total, figure)| *total += figure / f64::from(running.steps));
        if step == running.steps / 2 {
            picture.save(output_folder().join(format!("{scene}.{contender}.png")))?;
        }
        before = picture;
    }
    println!("{} {} {}", totals[0], totals[1], totals[2]);
    Ok(())
}

/// Prints the steps, the host time of one, and the RAM.
pub fn discard(contender: &str, scene: &str) -> Result<()> {
    heap::reset();
    let mut running = contenders::start(contender, scene, Wire(None))?;
    (running.frame)(0);
    let start = Instant::now();
    counted_steps(&mut running);
    let micros = start.elapsed().as_secs_f64() * 1e6 / f64::from(running.steps);
    let ram = heap::peak() + (running.other_ram)();
    println!("{} {micros} {ram}", running.steps);
    Ok(())
}

/// Callgrind counts only while this runs.
#[inline(never)]
#[unsafe(no_mangle)]
fn counted_steps(running: &mut Running) {
    (1..=running.steps).for_each(&mut running.frame);
}

fn numbers(command: &mut Command) -> Result<Vec<f64>> {
    let output = command.output().map_err(|error| format!("{command:?}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{command:?}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(String::from_utf8(output.stdout)?
        .split_whitespace()
        .map(str::parse)
        .collect::<std::result::Result<_, _>>()?)
}

pub fn in_new_processes(contender: &str, scene: &str) -> Result<Figures> {
    let mut program = env::current_exe()?;
    if contender.contains("slint") && scene == "gauge" {
        program.set_file_name("slint-path");
    }
    fs::create_dir_all(output_folder())?;
    let run = |mode| numbers(Command::new(&program).args([mode, contender, scene]));
    let (recorded, first) = (run("record")?, run("discard")?);
    let times = (0..TIMED_RUNS).map(|_| Ok(run("discard")?[1])).collect::<Result<Vec<_>>>()?;

    let profile = output_folder().join(format!("{scene}.{contender}.callgrind"));
    let flags = [
        "--tool=callgrind",
        "--toggle-collect=counted_steps",
        &format!("--callgrind-out-file={}", profile.display()),
    ];
    numbers(
        Command::new("valgrind").args(flags).arg(&program).args(["discard", contender, scene]),
    )?;
    let profile = fs::read_to_string(profile)?;
    let total = profile
        .lines()
        .find_map(|line| line.strip_prefix("totals: "))
        .ok_or("callgrind gave no total")?;
    Ok(Figures {
        bytes: recorded[0],
        bus_millis: recorded[1],
        floor: recorded[2],
        instructions: total.parse::<f64>()? / first[0],
        host_micros: times.into_iter().fold(f64::MAX, f64::min),
        ram: first[2],
    })
}
