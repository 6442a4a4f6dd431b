"""What a run leaves behind: its lines, their formula trees and their wording."""
